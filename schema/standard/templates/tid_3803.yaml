# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Patient Presentation, Cath
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (55108-5, LN, "Patient Presentation")
    requirement: M
    paragraph: para_fddc7de1-9d08-49b4-8fa2-ceece8613d1a
    rows:
      - row: "2"
        relationship: CONTAINS
        type: TEXT
        concept: EV (122128, DCM, "Patient Transferred From")
        requirement: U
        paragraph: para_af418dfe-1ba3-46a0-9e1b-dd6e586b366d
      - row: "3"
        relationship: CONTAINS
        type: DATETIME
        concept: EV (15, NCDR, "Admission DateTime")
        requirement: U
        paragraph: para_ae781d30-965e-4ba6-889f-d86af5d474b5
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (17, NCDR, "Admission Status")
        requirement: U
        values: DCID 3729
        paragraph: para_e0adfe82-0d78-4dde-9dc3-41aa7bcf2306
      - row: "5"
        relationship: CONTAINS
        type: CODE
        concept: EV (18, NCDR, "Insurance Payor Type")
        requirement: U
        values: DCID 3730
        paragraph: para_5fc423be-a762-49c3-b73c-1f8cf46c7d23
      - row: "6"
        relationship: CONTAINS
        type: CODE
        concept: EV (46, NCDR, "Congestive Heart Failure Prior to Procedure")
        requirement: U
        values: DCID 230
        paragraph: para_2336fb86-3a40-44f4-b614-d08623fb8aa8
      - row: "7"
        relationship: CONTAINS
        type: CODE
        concept: EV (47, NCDR, "NYHA Classification")
        requirement: UC
        forbidden_if: not value_is(row("6"), "373066001", "SCT")
        sentence: 0e0edc6e5452
        origin: reading
        values: DCID 3736
        paragraph: para_393301f0-f725-4ed2-8cff-018e251b82f5
      - row: "8"
        relationship: CONTAINS
        type: CODE
        concept: EV (48, NCDR, "Noninvasive Testing - Ischemia")
        requirement: U
        values: DCID 3737
        paragraph: para_c7d32c14-7717-4de2-8865-055f5ff93ebf
      - row: "9"
        relationship: CONTAINS
        type: CODE
        concept: EV (49, NCDR, "Pre-Cath Angina Type")
        requirement: U
        values: DCID 3738
        paragraph: para_4eddd169-b138-4564-b5fd-b3437e3eddbc
      - row: "10"
        relationship: CONTAINS
        type: CODE
        concept: EV (50, NCDR, "Pre-Cath Canadian Classification")
        requirement: U
        values: DCID 3719
        paragraph: para_09a1480d-2966-4896-a7ae-091725b0e6ab
      - row: "11"
        relationship: CONTAINS
        type: CODE
        concept: EV (51, NCDR, "Acute Coronary Syndrome Time Period")
        requirement: UC
        forbidden_if: absent(row("9")) or value_is(row("9"), "49-I", "NCDR") or value_is(row("9"), "49-II", "NCDR")
        sentence: f955ca7ba010
        origin: reading
        values: DCID 3735
        paragraph: para_6274b4db-2cc2-4951-84d7-6c61ca0d148c
      - row: "12"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (18785-6, LN, "Indications for Procedure")
        requirement: U
        paragraph: para_301e2873-5462-481b-b563-f1fbb9e83ea5
        rows:
          - row: "13"
            relationship: CONTAINS
            type: CODE
            concept: EV (121071, DCM, "Finding")
            vm: 1-n
            requirement: U
            values: DCID 3727
            paragraph: para_bc143137-7f9a-4ac7-99df-e0ce599b0159
      - row: "14"
        relationship: CONTAINS
        type: NUM
        concept: EV (10230-1, LN, "LV Ejection Fraction")
        vm: 1-n
        requirement: U
        units: EV (%, UCUM, "%")
        paragraph: para_f2db1f78-8c01-4f1a-bdb0-6b057b195bd8
        rows:
          - row: "15"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (370129005, SCT, "Measurement method")
            requirement: U
            values: DCID 3744
            paragraph: para_c0822d72-99e4-40cb-a4a7-2cdc22d42a6b
          - row: "16"
            include: "1000"
            requirement: U
            paragraph: para_e19b038e-2f21-4eb1-9a1c-7488f69236e0
      - row: "17"
        relationship: CONTAINS
        type: CODE
        concept: EV (121069, DCM, "Previous Finding")
        vm: 1-n
        requirement: U
        values: DCID 3700
        paragraph: para_5aa02b9b-208b-4234-b392-292e75cdd41f
      - row: "18"
        relationship: CONTAINS
        type: TEXT
        concept: EV (55108-5, LN, "Patient Presentation")
        requirement: U
        paragraph: para_8a92cea4-944a-4f0f-adb5-e4bafc26b38d
