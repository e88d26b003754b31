# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Breast Imaging Assessment
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (111005, DCM, "Assessment Category")
    requirement: M
    values: DCID 6026
    paragraph: para_d05a6136-642e-46a2-901b-0a7d371be7fc
  - row: "2"
    type: CODE
    concept: EV (111053, DCM, "Recommended Follow-up")
    vm: 1-n
    requirement: U
    values: BCID 6028
    paragraph: para_fcc134b0-cbc9-4189-83d5-a249167c3a7b
    rows:
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (272741003, SCT, "Laterality")
        requirement: U
        values: DCID 6022
        paragraph: para_020c20bf-0b9d-45a3-90aa-717e67af01d5
      - row: "4"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (111055, DCM, "Recommended Follow-up Interval")
        requirement: U
        units: DCID 6046
        checks:
          - require: is_integer(this.NumericValue) and this.NumericValue >= 0
            sentence: 04f1ef102eef
        paragraph: para_ecd2a9c5-4323-4ca0-acf3-b576d88ca65a
      - row: "5"
        relationship: HAS PROPERTIES
        type: DATE
        concept: EV (111054, DCM, "Recommended Follow-up Date")
        requirement: U
        paragraph: para_d683ee44-1e15-4a48-97b6-9b77720c44af
      - row: "6"
        relationship: HAS PROPERTIES
        include: "4207"
        vm: 1-n
        requirement: U
        paragraph: para_23bbc0a0-50de-4d4b-bf80-f18d21f84cef
