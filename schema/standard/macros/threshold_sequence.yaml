# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Threshold Sequence
table: C.11.33.1-1
section: C.11.33.1.2
attributes:
  - keyword: ThresholdSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 18d4105d6db4
    attributes:
      - keyword: ThresholdType
        type: 1
      - keyword: ThresholdValueSequence
        type: 1
        attributes:
          - keyword: ThresholdValue
            type: 1
