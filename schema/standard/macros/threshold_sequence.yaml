# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Threshold Sequence
table: C.11.33.1-1
section: C.11.33.1.2
attributes:
  - keyword: ThresholdSequence
    type: 1C
    required_if: fact(threshold_applied) and absent(SoftcopyVOILUTSequence)
    otherwise: fact(threshold_applied)
    sentence: dd0c620eab77
    items: 1-n
    attributes:
      - keyword: ThresholdType
        type: 1
        enumerated:
          - RANGE_INCL
          - RANGE_EXCL
          - GREATER_OR_EQUAL
          - LESS_OR_EQUAL
          - GREATER_THAN
          - LESS_THAN
      - keyword: ThresholdValueSequence
        type: 1
        checks:
          - require: not (ThresholdType in ("GREATER_OR_EQUAL", "LESS_OR_EQUAL", "GREATER_THAN", "LESS_THAN")) or count(this) == 1
            sentence: 93b062106374
        attributes:
          - keyword: ThresholdValue
            type: 1
