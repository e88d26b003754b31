# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: X-Ray 3D General Positioner Movement
table: C.8.21.3.1.3-1
section: C.8.21.3.1.3
attributes:
  - keyword: PrimaryPositionerScanArc
    type: 1C
    required_if: fact(sources_agree) or Modality == "MG"
    sentence: 705fbddd2715
    paragraph: para_726dd0f7-a25a-4c6a-b96c-664a6e34cbf2
  - keyword: PrimaryPositionerScanStartAngle
    type: 1C
    required_if: fact(sources_agree) or Modality == "MG"
    sentence: 705fbddd2715
    paragraph: para_224d7b7d-4c4f-4c8a-962d-46e3c28e0cfc
  - keyword: PrimaryPositionerIncrement
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    paragraph: para_ff345bbb-7613-48df-8422-c12d5539a6f9
  - keyword: PrimaryPositionerIncrementSign
    type: 3
    defined:
      - 1
      - -1
    paragraph: para_9189bc5e-c7b6-4e60-aad9-21ea7a148b65
  - keyword: SecondaryPositionerScanArc
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    paragraph: para_7c534677-a303-4b6d-b512-0ef31ff73a19
  - keyword: SecondaryPositionerScanStartAngle
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    paragraph: para_9e9df166-ea0b-43bc-a7f0-4e82083b6e3c
  - keyword: SecondaryPositionerIncrement
    type: 1C
    required_if: fact(sources_agree)
    sentence: e57e2a12bfaf
    paragraph: para_18aa4887-c488-40a0-bc18-ae3d29ac1ba1
  - keyword: SecondaryPositionerIncrementSign
    type: 3
    defined:
      - 1
      - -1
    paragraph: para_28f66ba9-6aed-46ec-bb11-fc0f07389bb6
