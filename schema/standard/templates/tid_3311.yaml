# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Stress Test Summary
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (55112-7, LN, "Summary")
    requirement: M
    paragraph: para_f42420f3-b7fb-4bda-9408-fb37be199897
    rows:
      - row: "2"
        relationship: CONTAINS
        type: TEXT
        concept: EV (55112-7, LN, "Summary")
        requirement: U
        paragraph: para_46457373-70a0-454b-85ba-12a9aa28c647
      - row: "3"
        relationship: CONTAINS
        include: "3312"
        requirement: U
        paragraph: para_e21142a7-0ace-46e5-ab27-ac07d6931fd3
      - row: "4"
        relationship: CONTAINS
        include: "3313"
        requirement: U
        paragraph: para_33f29056-3976-4c4a-aad0-f7359fa5653a
      - row: "5"
        relationship: CONTAINS
        include: "3317"
        requirement: U
        paragraph: para_6473f5de-4903-46a8-8adc-0056b7780279
      - row: "6"
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        requirement: U
        values: EV (300995000, SCT, "Exercise-induced angina")
        paragraph: para_a61aced7-5871-4e0e-ae82-cd18ee6d72b2
        rows:
          - row: "7"
            include: "1350"
            requirement: M
            paragraph: para_720b784c-aeb5-4122-a208-006aa5b077d6
      - row: "8"
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        vm: 1-n
        requirement: U
        values: DCID 3220
        paragraph: para_ce9782dc-0984-4cb0-b382-526682727cd3
      - row: "9"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121071, DCM, "Finding")
        requirement: U
        paragraph: para_11724d48-16c1-4b32-8d32-d447ced4a25b
      - row: "10"
        relationship: CONTAINS
        type: CODE
        concept: DT (246101005, SCT, "Reason for stopping test")
        requirement: U
        values: DCID 3221
        paragraph: para_c901a9ae-7a43-4afa-a230-8b3d953d155a
      - row: "11"
        relationship: CONTAINS
        type: NUM
        concept: DT (122715, DCM, "Pharmacological Stress Agent Dose")
        requirement: U
        units: DT (mg/kg, UCUM, "mg/kg")
        paragraph: para_558c2833-9538-4fea-8e05-f3ec30b82322
