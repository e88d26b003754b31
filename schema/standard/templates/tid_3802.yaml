# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Cardiovascular Patient History
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (11329-0, LN, "History")
    requirement: M
    paragraph: para_68f1bee6-0960-49db-ad8e-ecf231f4a766
    rows:
      - row: "2"
        relationship: CONTAINS
        type: TEXT
        concept: EV (11329-0, LN, "History")
        requirement: U
        paragraph: para_b72d9842-9a5e-49f6-8ff0-be80d523a578
      - row: "3"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (11450-4, LN, "Problem List")
        requirement: U
        paragraph: para_3599a942-75e2-4eaf-aa8a-1134c301d0bb
        rows:
          - row: "4"
            relationship: CONTAINS
            type: TEXT
            concept: DCID 3769
            vm: 1-n
            requirement: U
            paragraph: para_3ae58ffe-ef12-4923-a224-e8de631617a0
          - row: "5"
            relationship: CONTAINS
            include: "3829"
            vm: 1-n
            requirement: U
            arguments:
              Problem: DCID 3756
            paragraph: para_00039dd2-9aac-4301-8aa6-219b3dfeae9b
          - row: "6"
            relationship: CONTAINS
            include: "3829"
            requirement: U
            arguments:
              Problem: EV (161445009, SCT, "History of Diabetes mellitus")
              Therapy: DCID 3722
            paragraph: para_9fc80228-3914-4b42-b48d-3a09ad6e1840
          - row: "7"
            relationship: CONTAINS
            include: "3829"
            requirement: U
            arguments:
              Problem: EV (161501007, SCT, "History of Hypertension")
              Therapy: DCID 3760
            paragraph: para_b14632d8-37a1-48f7-8285-ac84e1ec5a54
          - row: "8"
            relationship: CONTAINS
            include: "3829"
            requirement: U
            arguments:
              Problem: EV (414416008, SCT, "History of Hypercholesterolemia")
              Therapy: DCID 3761
            paragraph: para_3abb4940-e4e2-4b80-a2f5-67d979116b3c
          - row: "9"
            relationship: CONTAINS
            include: "3829"
            requirement: U
            arguments:
              Problem: EV (44808001, SCT, "Arrhythmia")
              Therapy: DCID 3762
            paragraph: para_72a1766f-e591-48d4-9d8e-5e8bbede69fc
          - row: "10"
            relationship: CONTAINS
            include: "3829"
            requirement: U
            arguments:
              Problem: EV (399211009, SCT, "History of Myocardial infarction")
              ModType: DT (122170, DCM, "Type of Myocardial Infarction")
              ModValue: DCID 3723
              Therapy: DCID 3764
            paragraph: para_ad1ea16c-40db-4667-94d3-2908d4766f2f
          - row: "11"
            relationship: CONTAINS
            include: "3829"
            requirement: U
            arguments:
              Problem: EV (275552000, SCT, "History of Kidney disease")
              Stage: DCID 3778
            paragraph: para_99b735ce-cf8d-4c12-8980-be64311f1e85
      - row: "12"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (29762-2, LN, "Social History")
        requirement: U
        paragraph: para_213dcab0-775d-4273-b3d3-c887fd8a3cad
        rows:
          - row: "13"
            relationship: CONTAINS
            type: TEXT
            concept: EV (160476009, SCT, "Social History")
            requirement: U
            paragraph: para_ca1e7389-c8be-4fec-992e-40babe6689f3
          - row: "14"
            relationship: CONTAINS
            type: TEXT
            concept: DCID 3774
            vm: 1-n
            requirement: U
            paragraph: para_ace7c4fc-18b0-4c5d-b460-a85aa6a67e6c
          - row: "15"
            relationship: CONTAINS
            type: CODE
            concept: EV (365981007, SCT, "Tobacco Smoking Behavior")
            requirement: U
            values: DCID 3724
            paragraph: para_0e9c0a03-f719-4c13-99b3-cf16aada267d
          - row: "16"
            relationship: CONTAINS
            type: CODE
            concept: DT (228366006, SCT, "Drug misuse behavior")
            requirement: U
            values: DT (78267003, SCT, "Cocaine Abuse")
            paragraph: para_c0a9f8f4-77ed-4a15-bde4-824a2c0659cc
      - row: "17"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (10167-5, LN, "Past Surgical History")
        requirement: U
        paragraph: para_43a668a0-80ae-458d-8a91-f7ce81aa3fd2
        rows:
          - row: "18"
            relationship: CONTAINS
            type: TEXT
            concept: EV (11329-0, LN, "History")
            vm: 1-n
            requirement: U
            paragraph: para_23524415-9723-4e8d-a24a-5fe916f3458d
          - row: "19"
            relationship: CONTAINS
            include: "3830"
            vm: 1-n
            requirement: U
            arguments:
              ProcType: DT (387713003, SCT, "Surgical Procedure")
              Procedure: DCID 3721
            paragraph: para_6840b85c-31a0-40c4-b9ec-5e0b23977cf2
      - row: "20"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (30954-2, LN, "Relevant Diagnostic Tests and/or Laboratory Data")
        requirement: U
        paragraph: para_ebaf00ca-b71c-4977-99da-0ffcc3dd3bb3
        rows:
          - row: "21"
            relationship: CONTAINS
            type: TEXT
            concept: EV (11329-0, LN, "History")
            vm: 1-n
            requirement: U
            paragraph: para_26a85a54-3ccd-4852-94d7-8963b039bb30
          - row: "22"
            relationship: CONTAINS
            include: "3830"
            vm: 1-n
            requirement: U
            arguments:
              ProcType: DT (261004008, SCT, "Diagnostic intent")
              Procedure: DCID 3757
            paragraph: para_143b9304-3929-4e24-af31-513af127f5d2
          - row: "23"
            relationship: CONTAINS
            type: NUM
            concept: DT (2086-7, LN, "Cholesterol.in HDL")
            requirement: U
            units: EV (mg/dl, UCUM, "mg/dl")
            paragraph: para_82260faa-85cd-4ca3-bea4-705852d8ed6b
          - row: "24"
            relationship: CONTAINS
            type: NUM
            concept: DT (2089-1, LN, "Cholesterol.in LDL")
            requirement: U
            units: EV (mg/dl, UCUM, "mg/dl")
            paragraph: para_d80731c4-649c-4480-9e43-f301bab64c58
      - row: "25"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (10160-0, LN, "History of Medication Use")
        requirement: U
        paragraph: para_a4027435-669c-482b-885f-3635f3aa5b04
        rows:
          - row: "26"
            relationship: CONTAINS
            type: TEXT
            concept: DT (111516, DCM, "Medication Type")
            vm: 1-n
            requirement: U
            paragraph: para_02826056-499e-48f4-94f7-1d4fcdcc1adc
            rows:
              - row: "27"
                relationship: HAS PROPERTIES
                type: CODE
                concept: DT (33999-4, LN, "Status")
                requirement: U
                values: DCID 3773
                paragraph: para_0880b07b-0bbe-4a66-a413-1704d797f624
          - row: "28"
            relationship: CONTAINS
            type: CODE
            concept: DT (111516, DCM, "Medication Type")
            vm: 1-n
            requirement: U
            paragraph: para_aee9c7f9-a4a2-4775-9791-e6426a31f02e
            rows:
              - row: "29"
                relationship: HAS PROPERTIES
                type: NUM
                concept: DT (260911001, SCT, "Dosage")
                requirement: U
                paragraph: para_b43d16b6-bc1d-4862-b5ed-cf42c33a1d76
              - row: "30"
                relationship: HAS PROPERTIES
                type: CODE
                concept: DT (33999-4, LN, "Status")
                requirement: U
                values: DCID 3773
                paragraph: para_108c6161-bc3f-4863-8ad7-1eee6683bd73
      - row: "31"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (10157-6, LN, "History of Family Member Diseases")
        requirement: U
        paragraph: para_01b8ceb5-2572-4fe3-b405-adc3a4ceea10
        rows:
          - row: "32"
            relationship: CONTAINS
            type: TEXT
            concept: EV (11329-0, LN, "History")
            vm: 1-n
            requirement: U
            paragraph: para_5232bdc0-4774-4f62-be4d-bcaec6e87ecf
          - row: "33"
            relationship: CONTAINS
            type: CODE
            concept: EV (416471007, SCT, "Family history of clinical finding")
            vm: 1-n
            requirement: U
            values: DCID 3758
            paragraph: para_a40df9a8-d72b-4af3-9f6d-bf1ad5945522
            rows:
              - row: "34"
                relationship: HAS PROPERTIES
                type: CODE
                concept: EV (408732007, SCT, "Subject relationship")
                requirement: M
                values: DCID 7451
                paragraph: para_efd80664-7cbd-4891-8ba9-62f90fefb4b7
      - row: "35"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (46264-8, LN, "History of medical device use")
        requirement: U
        paragraph: para_990c88b0-10cd-44a6-91eb-760d35781678
        rows:
          - row: "36"
            relationship: CONTAINS
            type: TEXT
            concept: EV (11329-0, LN, "History")
            requirement: U
            paragraph: para_af7b49b6-6dee-4ea0-8c15-7e059adf5a0b
          - row: "37"
            relationship: CONTAINS
            include: "3831"
            vm: 1-n
            requirement: U
            arguments:
              Device: DCID 3777
            paragraph: para_5b522a59-e426-4e71-9089-8772ab0d5f4f
