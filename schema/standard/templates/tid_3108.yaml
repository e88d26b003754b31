# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Intervention
extensible: true
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (122090, DCM, "Intervention Action")
    requirement: M
    values: DCID 3412
    paragraph: para_e69b0c03-5b75-44c8-8124-f590a59ed567
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (363704007, SCT, "Procedure site")
        requirement: M
        values: DCID 3604
        paragraph: para_55acea3f-8c32-424f-96d3-8d3f7eb9df96
        rows:
          - row: "3"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (106233006, SCT, "Topographical modifier")
            requirement: U
            values: DCID 3019
            paragraph: para_a457e9e0-78c5-48d4-a457-320e1d66b29a
      - row: "4"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (121154, DCM, "Intervention attempt identifier")
        requirement: M
        paragraph: para_b5516eb7-ec37-4ed7-99ac-b603d84de77d
      - row: "5"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (116682006, SCT, "Uses Equipment")
        vm: 1-n
        requirement: U
        values: BCID 3411
        paragraph: para_53b86f07-4d19-4208-9add-bb4ee18bb1a1
        rows:
          - row: "6"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (122111, DCM, "Primary Intervention Device")
            requirement: MC
            required_if: unknown
            sentence: ede13f737471
            origin: reading
            values: DCID 230
            paragraph: para_5765d64e-80c2-4ca4-8aba-89b27afa424f
      - row: "7"
        relationship: HAS PROPERTIES
        type: NUM
        concept: DCID 3425
        vm: 1-n
        requirement: U
        paragraph: para_af98bb6d-1161-4cb2-ade5-b2e30f322031
      - row: "8"
        relationship: HAS PROPERTIES
        type: IMAGE
        concept: BCID 7003
        requirement: U
        paragraph: para_e56dd2e9-214e-4788-8d5a-8ccee4e2009e
      - row: "9"
        include: "3010"
        requirement: U
        paragraph: para_4d4217b0-e2bf-487d-9b48-1caaf8687f2c
