# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: PET Position
table: C.8.22-14
section: C.8.22.5.4
attributes:
  - keyword: PETPositionSequence
    type: 1
    items: 1
    paragraph: para_70751851-62ce-4150-90c0-cede0ae4084b
    attributes:
      - keyword: TablePosition
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_568daaf7-4332-4fcb-a2c7-f5297433e079
      - keyword: DataCollectionCenterPatient
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 300362808fe5
        paragraph: para_e2921655-dcc0-4dcc-ae99-ed628ba342f6
      - keyword: ReconstructionTargetCenterPatient
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 300362808fe5
        paragraph: para_f8be9b8e-6d8a-4834-92e6-2f80810e3a9f
