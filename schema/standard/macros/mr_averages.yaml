# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Averages
table: C.8-97
section: C.8.13.5.10
attributes:
  - keyword: MRAveragesSequence
    type: 1
    items: 1
    attributes:
      - keyword: NumberOfAverages
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
