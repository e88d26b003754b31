# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Temporal Coordinates
table: C.18.7-1
section: C.18.7
attributes:
  - keyword: TemporalRangeType
    type: 1
    enumerated:
      - POINT
      - MULTIPOINT
      - SEGMENT
      - MULTISEGMENT
      - BEGIN
      - END
  - keyword: ReferencedSamplePositions
    type: 1C
    required_if: absent(ReferencedTimeOffsets) and absent(ReferencedDateTime)
    sentence: 995ce02c415d
    origin: reading
  - keyword: ReferencedTimeOffsets
    type: 1C
    required_if: absent(ReferencedSamplePositions) and absent(ReferencedDateTime)
    sentence: 786b3576a55b
  - keyword: ReferencedDateTime
    type: 1C
    required_if: absent(ReferencedSamplePositions) and absent(ReferencedTimeOffsets)
    sentence: 7df26fe2db61
