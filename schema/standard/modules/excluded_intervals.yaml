# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Excluded Intervals
table: C.8.24.5-1
section: C.8.24.5
attributes:
  - keyword: ExcludedIntervalsSequence
    type: 1C
    required_if: fact(intervals_excluded)
    sentence: ad68b61ff68d
    items: 1-n
    attributes:
      - keyword: ExclusionStartDateTime
        type: 1
      - keyword: ExclusionDuration
        type: 1
