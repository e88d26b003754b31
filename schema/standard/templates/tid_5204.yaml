# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Wall Motion Analysis
extensible: true
ordered: true
parameters:
  - Procedure
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_db070fe4-2b86-44aa-8b7a-0ef647e83b5a
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121058, DCM, "Procedure reported")
        requirement: M
        values: $Procedure
        paragraph: para_76838c2f-0a32-4d8a-acad-f27dd8c36fe3
      - row: "3"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (18139-6, LN, "Stage")
        requirement: U
        values: BCID 3207
        paragraph: para_327bc105-ab0f-4b1a-b7bf-7f2b5319552e
      - row: "4"
        relationship: CONTAINS
        type: IMAGE
        concept: EV (125201, DCM, "Illustration of Finding")
        requirement: U
        paragraph: para_3b6b42ab-bee0-4c33-a3aa-9890f2dbad5e
      - row: "5"
        relationship: CONTAINS
        type: TEXT
        concept: EV (18118-0, LN, "LV Wall Motion Segmental Findings")
        requirement: U
        paragraph: para_eeda2632-19ab-45e5-9e53-51c4773e5ee4
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: DT (125202, DCM, "LV Wall Motion Score Index")
        requirement: U
        paragraph: para_d4a5d631-60f4-49ba-8c71-a41d39ee1176
        rows:
          - row: "7"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (273249006, SCT, "Assessment Scale")
            requirement: M
            values: BCID 12238
            paragraph: para_651f486c-3ec9-4f7c-bd30-bff9e68c39ec
      - row: "8"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (59776-5, LN, "Findings")
        requirement: U
        paragraph: para_5c5a756e-5552-4a3d-8ac8-3c68b0a32889
        rows:
          - row: "9"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363698007, SCT, "Finding Site")
            requirement: M
            values: DT (272657006, SCT, "Myocardial Wall")
            paragraph: para_b9922827-b582-40cd-94cc-51847a920324
          - row: "10"
            relationship: CONTAINS
            type: CODE
            concept: EV (18179-2, LN, "Wall Segment")
            vm: 1-n
            requirement: M
            values: BCID 3717
            paragraph: para_5ada55f6-15ab-4c3d-9443-998178384ebe
            rows:
              - row: "11"
                relationship: HAS PROPERTIES
                type: CODE
                concept: EV (60797005, SCT, "Cardiac Wall Motion")
                requirement: MC
                required_if: absent(row("12"))
                sentence: eb8ef4f811f0
                values: DCID 3703
                paragraph: para_ec6355c5-40da-4eec-9dcb-a7b12224bd53
              - row: "12"
                relationship: HAS PROPERTIES
                type: CODE
                concept: EV (116676008, SCT, "Associated Morphology")
                requirement: MC
                required_if: absent(row("11"))
                sentence: 833915ee00ac
                values: DCID 3704
                paragraph: para_25b5a3cb-3e92-42da-9e97-7dbb44e38bf7
              - row: "13"
                relationship: HAS PROPERTIES
                type: NUM
                concept: DT (246262008, SCT, "Score")
                requirement: U
                paragraph: para_8ac3d2ed-c5c3-475d-9793-da3e31f6b3af
              - row: "14"
                relationship: HAS PROPERTIES
                type: NUM
                concept: EV (122624, DCM, "Wall Thickness Ratio end-systolic to end-diastolic")
                requirement: U
                units: DT (%, UCUM, "%")
                paragraph: para_5cc7733b-d12a-4502-b344-9a5d509889ff
