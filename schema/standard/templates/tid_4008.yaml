# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Mammography CAD Breast Geometry
extensible: false
ordered: true
rows:
  - row: "1"
    type: SCOORD
    concept: EV (111007, DCM, "Breast Outline Including Pectoral Muscle Tissue")
    requirement: M
    checks:
      - require: this.GraphicType == "POLYLINE"
        sentence: dd280297f4f9
    paragraph: para_2a261700-2b7c-4f0c-b162-644cfc6ea989
    rows:
      - row: "2"
        relationship: SELECTED FROM
        by_reference: true
        type: IMAGE
        requirement: M
        paragraph: para_ad957f4c-251e-4eb7-8731-e4ad38a8f927
  - row: "3"
    type: SCOORD
    concept: EV (111045, DCM, "Pectoral Muscle Outline")
    requirement: U
    checks:
      - require: this.GraphicType == "POLYLINE"
        sentence: dd280297f4f9
    paragraph: para_d4dbd05d-f01f-4a96-ac9c-3696b8c4813d
    rows:
      - row: "4"
        relationship: SELECTED FROM
        by_reference: true
        type: IMAGE
        requirement: M
        paragraph: para_548aea10-4db7-4da9-a1a9-419680d8918d
