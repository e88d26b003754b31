# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PET Position
table: C.8.22-14
section: C.8.22.5.4
attributes:
  - keyword: PETPositionSequence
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
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 300362808fe5
      - keyword: ReconstructionTargetCenterPatient
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 300362808fe5
