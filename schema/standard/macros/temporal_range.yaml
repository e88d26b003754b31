# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Temporal Range
table: C.39.8-1
section: C.39.8
attributes:
  - keyword: TemporalRangeType
    type: 1
  - keyword: ReferencedSamplePositions
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f9535642b602
  - keyword: ReferencedTimeOffsets
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: dfc29666b861
  - keyword: ReferencedDateTime
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 84f3ac423f9c
