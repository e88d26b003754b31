# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Position
table: C.8-121
section: C.8.15.3.5
attributes:
  - keyword: CTPositionSequence
    type: 1
    attributes:
      - keyword: TablePosition
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d3b3280ec7bf
      - keyword: DataCollectionCenterPatient
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 08f60ccf434a
      - keyword: ReconstructionTargetCenterPatient
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 53739b3ec1e4
