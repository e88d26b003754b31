# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Mammography CAD Geometry
extensible: false
ordered: true
rows:
  - row: "1"
    type: SCOORD
    concept: EV (111010, DCM, "Center")
    requirement: M
    checks:
      - require: this.GraphicType == "POINT"
        sentence: e61e51ded56a
    paragraph: para_7d8af547-f1c8-492f-af52-a81f76c3a3b6
    rows:
      - row: "2"
        relationship: SELECTED FROM
        by_reference: true
        type: IMAGE
        requirement: M
        paragraph: para_36c81a50-1029-4cb6-a0f8-d4fb42513dcb
  - row: "3"
    type: SCOORD
    concept: EV (111041, DCM, "Outline")
    requirement: U
    paragraph: para_2f6d755f-9f98-4cb3-b5f1-c1238991a6d3
    rows:
      - row: "4"
        relationship: SELECTED FROM
        by_reference: true
        type: IMAGE
        requirement: M
        paragraph: para_07bd59eb-2ebf-40cb-8cda-d43d69e73967
  - row: "5"
    type: SCOORD
    concept: DCID 6166
    vm: 1-n
    requirement: U
    paragraph: para_b3bd80ea-1658-405e-8d30-7e75c7842130
    rows:
      - row: "6"
        relationship: SELECTED FROM
        by_reference: true
        type: IMAGE
        requirement: M
        paragraph: para_5232be51-2adf-4099-b9bb-5b0d45d287c5
