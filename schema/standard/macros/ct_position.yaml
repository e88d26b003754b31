# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: CT Position
table: C.8-121
section: C.8.15.3.5
attributes:
  - keyword: CTPositionSequence
    type: 1
    items: 1
    paragraph: para_4ec96a41-98d4-4359-add8-43d3339bd807
    attributes:
      - keyword: TablePosition
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_4ebe6601-d665-4876-90f2-690d2bc3e3f3
      - keyword: DataCollectionCenterPatient
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_67fcf1f9-53ff-4e68-871a-77c9cb234831
      - keyword: ReconstructionTargetCenterPatient
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_7a51fefd-cad0-4d33-9c15-b92a689e1f3a
