# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Acquisition Details
table: C.8-119
section: C.8.15.3.3
attributes:
  - keyword: CTAcquisitionDetailsSequence
    type: 1
    attributes:
      - keyword: ReferencedPathIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2f5ee0f59447
      - keyword: RotationDirection
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 0a0eba1befdd
        value_sets:
          - enumerated:
              - CW
              - CC
            origin: grammar
      - keyword: RevolutionTime
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 4d9915b33ead
      - keyword: SingleCollimationWidth
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: fc1f3e779453
      - keyword: TotalCollimationWidth
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 5cfef72d51ee
      - keyword: TableHeight
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 900cf032356e
      - keyword: GantryDetectorTilt
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 5655829418ca
      - keyword: DataCollectionDiameter
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 6520103ff0c8
