# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Genitourinary Patient History
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130548, DCM, "Genitourinary History")
    requirement: M
    paragraph: para_ebd75aed-c2f6-4cfd-aba3-f08b5e1d6386
    rows:
      - row: "2"
        relationship: CONTAINS
        type: TEXT
        concept: EV (11329-0, LN, "History")
        requirement: U
        paragraph: para_5de5371d-3b6f-467d-9008-189f73267f0f
      - row: "3"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (11450-4, LN, "Problem List")
        requirement: U
        paragraph: para_2237503a-719f-4af2-b8dd-6c9dd60db403
        rows:
          - row: "4"
            relationship: CONTAINS
            type: TEXT
            concept: DCID 3769
            vm: 1-n
            requirement: U
            paragraph: para_3fed4ba1-1768-4fa7-810e-70c758836466
          - row: "5"
            relationship: CONTAINS
            include: "3829"
            vm: 1-n
            requirement: U
            arguments:
              Problem: DCID 6313
              Therapy: DCID 6323
            paragraph: para_ecdc458e-77ef-44e9-8412-16d3e8985d5b
      - row: "6"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (29762-2, LN, "Social History")
        requirement: U
        paragraph: para_1ade1a6c-7948-4b84-a109-fe2e6109660f
        rows:
          - row: "7"
            relationship: CONTAINS
            type: TEXT
            concept: EV (160476009, SCT, "Social History")
            requirement: U
            paragraph: para_c063f826-eaa9-4902-9071-4d24ce651f0b
          - row: "8"
            relationship: CONTAINS
            type: CODE
            concept: EV (365981007, SCT, "Tobacco Smoking Behavior")
            requirement: U
            values: DCID 3724
            paragraph: para_f34880a5-1165-415b-9052-3342f6aa6bbe
      - row: "9"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (10167-5, LN, "Past Surgical History")
        requirement: U
        paragraph: para_d302e3a5-d38e-4f1f-9a96-ae460b61bf43
        rows:
          - row: "10"
            relationship: CONTAINS
            type: TEXT
            concept: EV (11329-0, LN, "History")
            vm: 1-n
            requirement: U
            paragraph: para_160e5aa6-4ebe-4f36-9c2c-ecfb6a4a4959
          - row: "11"
            relationship: CONTAINS
            include: "3830"
            vm: 1-n
            requirement: U
            arguments:
              ProcType: DCID 6319
              Procedure: DCID 6320
            paragraph: para_ec71afe9-1229-4b8d-b642-41cb71a7ac33
      - row: "12"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (30954-2, LN, "Relevant Diagnostic Tests and/or Laboratory Data")
        requirement: U
        paragraph: para_f9a2378a-2698-492e-8d34-86d6bee81e60
        rows:
          - row: "13"
            relationship: CONTAINS
            type: TEXT
            concept: EV (11329-0, LN, "History")
            vm: 1-n
            requirement: U
            paragraph: para_691a6c11-a0f1-417e-a2c7-dd5afea26b81
      - row: "14"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (261004008, SCT, "Diagnostic intent")
        vm: 1-n
        requirement: U
        paragraph: para_52b3affa-c45d-4242-b9bb-4bb71e3051da
        rows:
          - row: "15"
            relationship: CONTAINS
            include: "1700"
            vm: 1-n
            requirement: U
            arguments:
              Measurement: DCID 6352
            paragraph: para_0e4dc304-a249-4692-ad6b-c0b8b9f266d1
          - row: "16"
            relationship: CONTAINS
            include: "3830"
            vm: 1-n
            requirement: U
            arguments:
              ProcType: DT (261004008, SCT, "Diagnostic intent")
              Procedure: DCID 6321
              ProcedureResult: DCID 242
            paragraph: para_dc830a48-c36c-4593-8e15-298f2b7f270d
      - row: "17"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (10160-0, LN, "History of Medication Use")
        requirement: U
        paragraph: para_f1c5ecbb-e931-42f2-a22c-ebafd16084db
        rows:
          - row: "18"
            relationship: CONTAINS
            type: TEXT
            concept: DT (111516, DCM, "Medication Type")
            vm: 1-n
            requirement: U
            paragraph: para_a28607b7-33f5-4ec0-8421-ea8be50f8770
            rows:
              - row: "19"
                relationship: HAS PROPERTIES
                type: CODE
                concept: DT (33999-4, LN, "Status")
                requirement: U
                values: DCID 3773
                paragraph: para_424638b6-c41a-4e9f-9dfd-6af980f7ebd5
          - row: "20"
            relationship: CONTAINS
            type: CODE
            concept: DT (111516, DCM, "Medication Type")
            vm: 1-n
            requirement: U
            paragraph: para_b024dc80-7877-461d-b0c5-7e0ad594ed10
            rows:
              - row: "21"
                relationship: HAS PROPERTIES
                type: NUM
                concept: DT (260911001, SCT, "Dosage")
                requirement: U
                paragraph: para_4fd8a4b6-665d-444c-a8e9-49834129cb20
              - row: "22"
                relationship: HAS PROPERTIES
                type: CODE
                concept: DT (33999-4, LN, "Status")
                requirement: U
                values: DCID 3773
                paragraph: para_99bd44a9-d687-42a0-b288-b2884529a15c
      - row: "23"
        relationship: CONTAINS
        type: CONTAINER
        concept: DT (10157-6, LN, "History of Family Member Diseases")
        requirement: U
        paragraph: para_f6ed8393-cf21-43ba-8b00-418d00618795
        rows:
          - row: "24"
            relationship: CONTAINS
            type: TEXT
            concept: EV (11329-0, LN, "History")
            vm: 1-n
            requirement: U
            paragraph: para_36637250-a929-4aa5-8d03-5ca0db89b7c2
          - row: "25"
            relationship: CONTAINS
            type: CODE
            concept: EV (416471007, SCT, "Family history of clinical finding")
            vm: 1-n
            requirement: U
            values: DCID 6322
            paragraph: para_211a1468-de68-4110-917b-7421fefe6629
            rows:
              - row: "26"
                relationship: HAS PROPERTIES
                type: CODE
                concept: EV (408732007, SCT, "Subject relationship")
                requirement: M
                values: DCID 7451
                paragraph: para_25e67d30-b89d-4bd2-8299-8b02401b0439
