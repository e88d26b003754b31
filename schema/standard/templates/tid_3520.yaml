# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Hemodynamic Clinical Context
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (122127, DCM, "Clinical Context")
    requirement: M
    paragraph: para_758f4e9e-afa1-4ee9-86ab-f73a4c370158
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (109054, DCM, "Patient State")
        vm: 1-n
        requirement: U
        values: BCID 3602
        paragraph: para_37ad50b2-ef76-48f6-b509-18ed6b71f663
      - row: "3"
        relationship: CONTAINS
        type: TEXT
        concept: EV (109054, DCM, "Patient State")
        requirement: U
        paragraph: para_dec1e88d-d6f1-4cc4-8686-e2797dbc8a60
      - row: "4"
        relationship: CONTAINS
        include: "3521"
        vm: 1-n
        requirement: U
        arguments:
          ConditionName: EV (116224001, SCT, "Complication of Procedure")
          ConditionValue: DCID 3413
        paragraph: para_708a8974-f8f8-458e-b774-24b91ae9c963
      - row: "5"
        relationship: CONTAINS
        include: "3521"
        vm: 1-n
        requirement: U
        arguments:
          ConditionName: EV (122086, DCM, "Contrast administered")
          ConditionValue: BCID 12
        paragraph: para_772f42a5-e46b-49c7-b0d8-5310876dfd6a
      - row: "6"
        relationship: CONTAINS
        include: "3521"
        vm: 1-n
        requirement: U
        arguments:
          ConditionName: EV (122083, DCM, "Drug administered")
          ConditionValue: BCID 10
        paragraph: para_7b2f05b7-56fa-4cb3-939a-92e0094cd762
      - row: "7"
        relationship: CONTAINS
        include: "3521"
        vm: 1-n
        requirement: U
        arguments:
          ConditionName: EV (109059, DCM, "Physiological challenges")
          ConditionValue: BCID 3271
        paragraph: para_075ba177-9278-4686-939a-ff01094500f8
      - row: "8"
        relationship: CONTAINS
        include: "3521"
        vm: 1-n
        requirement: U
        arguments:
          ConditionName: EV (122138, DCM, "Circulatory Support")
          ConditionValue: DCID 3553
        paragraph: para_574b483d-a62b-42b0-93c0-836059238212
      - row: "9"
        relationship: CONTAINS
        include: "3521"
        vm: 1-n
        requirement: U
        arguments:
          ConditionName: EV (266700009, SCT, "Ventilation assistance")
          ConditionValue: DCID 3554
        paragraph: para_e4daafc6-fc1b-4a52-91ed-3b6ec1454c72
      - row: "10"
        relationship: CONTAINS
        include: "3521"
        vm: 1-n
        requirement: U
        arguments:
          ConditionName: EV (18590009, SCT, "Cardiac Pacing")
          ConditionValue: BCID 3555
        paragraph: para_6bd664c1-d698-47ed-9391-34804b46651c
      - row: "11"
        relationship: CONTAINS
        include: "3521"
        vm: 1-n
        requirement: U
        arguments:
          ConditionName: EV (71388002, SCT, "Procedure")
          ConditionValue: BCID 3405
        paragraph: para_056e7ade-8b17-444f-998b-0a649de55c51
