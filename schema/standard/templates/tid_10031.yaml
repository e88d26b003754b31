# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Radiation Dose Estimate
extensible: true
ordered: false
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (128402, DCM, "Radiation Dose Estimate")
    requirement: M
    paragraph: para_16366403-8378-4d66-a68d-cfa6a91c3872
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: TEXT
        concept: EV (128403, DCM, "Radiation Dose Estimate Name")
        requirement: M
        paragraph: para_13689a33-d4bf-4bc8-ad7c-7da2c9054fa3
      - row: "3"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_0694ab63-7d1a-436b-8908-d8484d309f64
      - row: "4"
        relationship: CONTAINS
        include: "10033"
        requirement: M
        paragraph: para_6e69f167-d773-48b2-b9e2-6d6b5db4d62b
      - row: "5"
        relationship: CONTAINS
        include: "10032"
        vm: 1-n
        requirement: U
        paragraph: para_5ecf62a3-dfeb-4269-abab-61f2b44c818c
      - row: "6"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (113517, DCM, "Organ Radiation Dose Information")
        vm: 1-n
        requirement: M
        paragraph: para_50be954c-5b80-44bc-84f2-5ad425067399
        rows:
          - row: "7"
            relationship: CONTAINS
            type: CODE
            concept: EV (113343008, SCT, "Organ")
            requirement: M
            values: DCID 10060
            paragraph: para_0478fc92-be71-42f2-a07c-7b9204c159be
            rows:
              - row: "8"
                relationship: HAS CONCEPT MOD
                type: CODE
                concept: EV (272741003, SCT, "Laterality")
                requirement: MC
                required_if: unknown
                sentence: 73958ce6128f
                values: DCID 244
                paragraph: para_cc4adcc1-cd9f-4f46-98c8-3d69a38859a5
          - row: "9"
            relationship: CONTAINS
            type: TEXT
            concept: EV (121106, DCM, "Comment")
            requirement: U
            paragraph: para_a243e87c-9113-4fa8-8843-483d2185b3be
          - row: "10"
            relationship: CONTAINS
            type: NUM
            concept: DCID 10061
            requirement: M
            units: EV (mGy, UCUM, "mGy")
            paragraph: para_c7e6f146-e750-479f-ad76-dc00b06718da
            rows:
              - row: "11"
                relationship: HAS PROPERTIES
                type: NUM
                concept: DCID 225
                vm: 1-n
                requirement: U
                units: EV (mGy, UCUM, "mGy")
                paragraph: para_873ff935-6f82-41f2-b4f9-9c993e16df46
                rows:
                  - row: "12"
                    relationship: HAS PROPERTIES
                    type: TEXT
                    concept: EV (128511, DCM, "Reference to Uncertainty Determination Method")
                    requirement: U
                    paragraph: para_65d952fc-5bc6-4406-bf01-ad11f4fd7d43
          - row: "13"
            relationship: CONTAINS
            type: NUM
            concept: DCID 10062
            requirement: U
            units: EV (mSv, UCUM, "mSv")
            paragraph: para_619e25b9-246f-4b02-9f0f-3e0ad9c3a1d6
            rows:
              - row: "14"
                relationship: HAS PROPERTIES
                type: NUM
                concept: DCID 225
                vm: 1-n
                requirement: U
                units: EV (mSv, UCUM, "mSv")
                paragraph: para_b4ec9df1-1c51-462a-a707-fdba0c41555a
                rows:
                  - row: "15"
                    relationship: HAS PROPERTIES
                    type: TEXT
                    concept: EV (128511, DCM, "Reference to Uncertainty Determination Method")
                    requirement: U
                    paragraph: para_baf82c99-660f-4b1a-8259-ef8f4cec0a9f
