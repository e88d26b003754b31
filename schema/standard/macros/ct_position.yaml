# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Position
table: C.8-121
section: C.8.15.3.5
attributes:
  - keyword: CTPositionSequence
    type: 1
    items: 1
    attributes:
      - keyword: TablePosition
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
      - keyword: DataCollectionCenterPatient
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
      - keyword: ReconstructionTargetCenterPatient
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
