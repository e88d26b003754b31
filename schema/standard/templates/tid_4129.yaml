# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Colon CAD Geometry
extensible: false
ordered: true
rows:
  - row: "1"
    type: SCOORD
    concept: EV (111010, DCM, "Center")
    requirement: MC
    required_if: absent(row("3", "4", "6", "10"))
    sentence: 33ca4e097c1e
    checks:
      - require: this.GraphicType == "POINT"
        sentence: e61e51ded56a
    paragraph: para_1f3c4bff-18a1-4468-b46c-080929d9e9ed
    rows:
      - row: "2"
        relationship: SELECTED FROM
        type: IMAGE
        requirement: M
        paragraph: para_789b84c7-3bea-492e-90a4-0ad48cb448c4
  - row: "3"
    type: SCOORD3D
    concept: EV (111010, DCM, "Center")
    requirement: MC
    required_if: absent(row("1", "4", "6", "10"))
    sentence: 33ca4e097c1e
    checks:
      - require: this.GraphicType == "POINT"
        sentence: e61e51ded56a
    paragraph: para_5e779d4d-8458-4b87-ac74-9b243d112c50
  - row: "4"
    type: SCOORD
    concept: EV (111041, DCM, "Outline")
    requirement: MC
    required_if: absent(row("1", "3", "6", "10"))
    sentence: 33ca4e097c1e
    paragraph: para_ec6717d2-4bff-4f40-932f-fd345926a6b6
    rows:
      - row: "5"
        relationship: SELECTED FROM
        type: IMAGE
        requirement: M
        paragraph: para_383c393b-a900-4965-b40b-a3ceefcc76d3
  - row: "6"
    type: SCOORD3D
    concept: EV (111041, DCM, "Outline")
    requirement: MC
    required_if: absent(row("1", "3", "4", "10"))
    sentence: 33ca4e097c1e
    paragraph: para_63d57491-e4ac-4964-a10d-cfb88d53ac67
  - row: "7"
    type: SCOORD
    concept: DCID 6166
    vm: 1-n
    requirement: U
    paragraph: para_d35b37d4-b76b-4a24-9806-43d5d8e62c05
    rows:
      - row: "8"
        relationship: SELECTED FROM
        type: IMAGE
        requirement: M
        paragraph: para_10cba631-f0ac-4aad-8f29-f1f1b4454fee
  - row: "9"
    type: SCOORD3D
    concept: DCID 6166
    vm: 1-n
    requirement: U
    paragraph: para_e582ac77-a0e0-4560-994f-4e51611681e1
  - row: "10"
    type: IMAGE
    concept: EV (112229, DCM, "Identifying Segment")
    requirement: MC
    required_if: absent(row("1", "3", "4", "6"))
    sentence: 33ca4e097c1e
    paragraph: para_324dae56-5fa0-4f07-b21f-ac80618e7681
