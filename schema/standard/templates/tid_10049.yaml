# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Radiation Field Area
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130516, DCM, "Radiation Field Area")
    requirement: M
    paragraph: para_6fee2cdd-ad62-4a92-bb96-67dbc7419475
    rows:
      - row: "2"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111526, DCM, "DateTime Started")
        requirement: M
        paragraph: para_3126d968-3ec8-4429-a715-143180abbb9b
      - row: "3"
        relationship: CONTAINS
        type: DATETIME
        concept: DT (111527, DCM, "DateTime Ended")
        requirement: M
        paragraph: para_6fba60cb-a334-4b47-ad9d-5bb73ce17fd1
      - row: "4"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113832, DCM, "Identification of the X-Ray Source")
        requirement: M
        paragraph: para_8127cbc5-4e35-4651-a0b4-deb72bdf0310
      - row: "5"
        relationship: CONTAINS
        type: SCOORD3D
        concept: EV (130517, DCM, "Radiation Field Outline")
        vm: 1-n
        requirement: M
        checks:
          - require: this.GraphicType in ("POLYGON", "ELLIPSE")
            sentence: 77c439e25dd5
        paragraph: para_dc82553d-2a2c-4883-b843-1ef4cb83d844
        rows:
          - row: "6"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (130518, DCM, "Value Timing")
            requirement: U
            values: DCID 10073
            paragraph: para_b6c77d04-d7b0-4f06-9379-24bf54bf5992
