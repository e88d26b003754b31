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
    required_if: absent(ReferencedTimeOffsets) and absent(ReferencedDateTime)
    sentence: e5098c6ec262
  - keyword: ReferencedTimeOffsets
    type: 1C
    required_if: absent(ReferencedSamplePositions) and absent(ReferencedDateTime)
    sentence: 786b3576a55b
  - keyword: ReferencedDateTime
    type: 1C
    required_if: absent(ReferencedSamplePositions) and absent(ReferencedTimeOffsets)
    sentence: 88dfa78ebd09
