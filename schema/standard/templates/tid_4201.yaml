# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Breast Imaging Procedure Reported
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (121058, DCM, "Procedure reported")
    requirement: M
    values: BCID 6050
    paragraph: para_5bff2f57-bb7a-4c7f-af00-d34cc60dbd4f
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (111464, DCM, "Procedure Modifier")
        vm: 1-n
        requirement: U
        values: DCID 6058
        paragraph: para_ce4a9c5c-9072-4050-9fc0-4b3c70fdc0d8
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (272741003, SCT, "Laterality")
        requirement: M
        values: DCID 6022
        paragraph: para_7a30dd9e-db72-4c2d-85e3-75d23cf56f1f
      - row: "4"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (18785-6, LN, "Indications for Procedure")
        requirement: U
        values: DCID 6051
        paragraph: para_1207d0d1-6fae-44ca-bd8e-eaac52ff3ea1
        rows:
          - row: "5"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (118578006, SCT, "Relative time")
            requirement: U
            values: DCID 12102
            paragraph: para_61b01d3b-fe18-44a2-98f2-dc2cb9f961b5
          - row: "6"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (111402, DCM, "Clinical Finding")
            vm: 1-n
            requirement: UC
            forbidden_if: not value_is(row("4"), "111402", "DCM")
            sentence: 7e7a5b675f90
            origin: reading
            values: DCID 6055
            paragraph: para_495cd49a-d88e-440d-b1bc-e2c28ce32c8d
            rows:
              - row: "7"
                relationship: HAS PROPERTIES
                type: CODE
                concept: EV (272741003, SCT, "Laterality")
                requirement: U
                values: DCID 6022
                paragraph: para_58e66c46-3e37-4082-a938-a3caa2471650
      - row: "8"
        relationship: HAS PROPERTIES
        type: DATE
        concept: EV (111060, DCM, "Study Date")
        requirement: U
        paragraph: para_b5352e9f-f951-4c5a-9044-191d1deb90ee
