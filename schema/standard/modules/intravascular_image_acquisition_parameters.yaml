# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Intravascular Image Acquisition Parameters
table: C.8.27.5-1
section: C.8.27.5
attributes:
  - keyword: IVUSAcquisition
    type: 1
    enumerated:
      - MOTORIZED
      - MANUAL
      - SELECTIVE
      - MEASURED
    paragraph: para_c912aa53-73b4-4939-bc33-dfa62a0f3578
  - keyword: IVUSPullbackRate
    type: 1C
    required_if: IVUSAcquisition == "MOTORIZED"
    sentence: f2cf20ff60e6
    paragraph: para_3ce51cb1-4b22-4f2a-88d4-c658ed545f79
  - keyword: IVUSPullbackStartFrameNumber
    type: 1C
    required_if: IVUSAcquisition == "MOTORIZED"
    sentence: f2cf20ff60e6
    paragraph: para_7505bf56-e008-401c-9f7a-971b286d799a
  - keyword: IVUSPullbackStopFrameNumber
    type: 1C
    required_if: IVUSAcquisition == "MOTORIZED"
    sentence: f2cf20ff60e6
    paragraph: para_27d3a281-58a2-46ad-919f-bb3feb1ef8ab
  - keyword: CatheterDirectionOfRotation
    type: 1C
    required_if: fact(catheter_rotates)
    sentence: d228fd2b1b9e
    enumerated:
      - CW
      - CC
    paragraph: para_353569b0-e142-4218-885e-adbc466c1eb1
  - keyword: CatheterRotationalRate
    type: 1C
    required_if: fact(catheter_rotates)
    sentence: d228fd2b1b9e
    paragraph: para_e4e8bdae-b69a-460d-85f8-94f1e9920d74
  - keyword: ModeOfPercutaneousAccessSequence
    type: 2
    items: 0-1
    paragraph: para_ac0039e4-f2b2-425f-98a0-95e59f5ff85b
    attributes:
      - include: code_sequence
        paragraph: para_e361568e-b9a8-4d45-98f2-dcc3de90c3d3
