# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Procedure Environmental Characteristics
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (122222, DCM, "Procedure Environmental Characteristics")
    requirement: M
    paragraph: para_686a7eea-7cb1-4b67-a81d-07754a147b0a
    rows:
      - row: "2"
        relationship: CONTAINS
        type: NUM
        concept: EV (122223, DCM, "Room oxygen concentration")
        requirement: U
        units: EV (%, UCUM, "%")
        paragraph: para_70fa312d-64b5-45af-8c2c-e13db636787e
      - row: "3"
        relationship: CONTAINS
        type: NUM
        concept: EV (122224, DCM, "Room temperature")
        requirement: U
        units: EV (Cel, UCUM, "C")
        paragraph: para_3161ec48-4448-449e-bd10-5bbb57b3e1fb
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: EV (122225, DCM, "Room Barometric pressure")
        requirement: U
        units: DT (mbar, UCUM, "millibar")
        paragraph: para_16a5bf06-006e-4271-b7f0-90b1377003f5
