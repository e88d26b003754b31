# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Image Library Entry Descriptors for Projection Radiography
extensible: true
ordered: false
rows:
  - row: "1"
    relationship: HAS ACQ CONTEXT
    type: CODE
    concept: EV (111031, DCM, "Image View")
    requirement: U
    paragraph: para_e98999a3-ee29-45c3-8d23-a7b223fc63dd
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (111032, DCM, "Image View Modifier")
        vm: 1-n
        requirement: U
        paragraph: para_63f585d2-452e-45d3-98e5-599866122da1
  - row: "3"
    relationship: HAS ACQ CONTEXT
    type: TEXT
    concept: EV (111044, DCM, "Patient Orientation Row")
    requirement: U
    paragraph: para_195fce50-9897-4d36-ac67-a7b7e6bb8a3c
  - row: "4"
    relationship: HAS ACQ CONTEXT
    type: TEXT
    concept: EV (111043, DCM, "Patient Orientation Column")
    requirement: U
    paragraph: para_98f18042-d5fe-4e6e-8919-34c2e082a244
  - row: "5"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (111026, DCM, "Horizontal Pixel Spacing")
    requirement: U
    units: EV (mm, UCUM, "millimeter")
    paragraph: para_27be1d08-febd-49f6-b8b4-9c4896747741
  - row: "6"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (111066, DCM, "Vertical Pixel Spacing")
    requirement: U
    units: EV (mm, UCUM, "millimeter")
    paragraph: para_232a24b6-d399-4218-a960-a0102529287a
  - row: "7"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (112011, DCM, "Positioner Primary Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_1820f53d-e1d3-4097-bd89-8c920bf57382
  - row: "8"
    relationship: HAS ACQ CONTEXT
    type: NUM
    concept: EV (112012, DCM, "Positioner Secondary Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_fa7f4c3d-800d-4035-95bd-032050b0fb77
