# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Summary, Hemodynamics
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (55112-7, LN, "Summary")
    requirement: M
    paragraph: para_a1a965db-da71-4cce-ab47-b355df9735cf
    rows:
      - row: "2"
        relationship: CONTAINS
        type: TEXT
        concept: EV (55112-7, LN, "Summary")
        requirement: U
        paragraph: para_89264419-eebc-410e-9982-cacccc6eb9e0
      - row: "3"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        paragraph: para_12150b96-73a6-4ff3-b6fd-cbe5ff3667dc
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        vm: 1-n
        requirement: U
        values: DCID 3640
        paragraph: para_0695fc51-a679-4172-a1e9-3d033a55665e
        rows:
          - row: "5"
            include: "1350"
            requirement: U
            paragraph: para_817d5036-9ab7-4b18-b775-addbf8469974
          - row: "6"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (246112005, SCT, "Severity")
            requirement: U
            values: DCID 3716
            paragraph: para_deab4d11-8045-4b7b-8c0b-d0232226faa3
      - row: "7"
        relationship: CONTAINS
        type: CODE
        concept: DCID 3641
        vm: 1-n
        requirement: U
        values: DCID 3642
        paragraph: para_1fc54ccd-7db3-42d8-ad65-8c7e8261b24e
        rows:
          - row: "8"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (260905004, SCT, "Condition")
            requirement: U
            values: EV (414576002, SCT, "Large v-wave")
            paragraph: para_cc8c5e63-4027-4b0d-b7b7-449b0041a4f3
      - row: "9"
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        requirement: U
        values: EV (413985002, SCT, "Diastolic pressure equalization")
        paragraph: para_0fcf3c42-ffb1-4d01-8641-0eed762b4609
