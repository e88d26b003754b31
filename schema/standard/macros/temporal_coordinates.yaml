# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Temporal Coordinates
table: C.18.7-1
section: C.18.7
attributes:
  - keyword: TemporalRangeType
    type: 1
  - keyword: ReferencedSamplePositions
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 0f5a49940ba2
  - keyword: ReferencedTimeOffsets
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 4792a1b76312
  - keyword: ReferencedDateTime
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 8425c5390b28
