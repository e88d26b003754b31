# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Procedure Log
extensible: true
ordered: false
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: DCID 3400
    requirement: M
    paragraph: para_cc44a892-5249-4e8a-97fd-0d7f0543223d
    rows:
      - row: "2"
        include: "1002"
        vm: 1-n
        requirement: M
        paragraph: para_dad697d4-470a-4b0e-8ea4-0216b20ce6d8
      - row: "3"
        include: "3601"
        requirement: M
        paragraph: para_6ac33cfa-c4fe-4894-b88a-cdf300c42e02
      - row: "4"
        relationship: HAS ACQ CONTEXT
        type: TEXT
        concept: EV (121121, DCM, "Room identification")
        requirement: U
        paragraph: para_93e3a958-275c-45d9-a44e-4e80eabedb0d
      - row: "5"
        relationship: HAS ACQ CONTEXT
        type: TEXT
        concept: EV (121122, DCM, "Equipment identification")
        vm: 1-n
        requirement: U
        paragraph: para_dcad01a9-f35a-4221-9ebc-05dfcd564b52
      - row: "6"
        relationship: CONTAINS
        type: TEXT
        concept: DCID 3401
        vm: 1-n
        requirement: U
        paragraph: para_3ce40c60-3203-481d-b217-f9cbd2f790cb
        rows:
          - row: "7"
            include: "3010"
            requirement: U
            paragraph: para_663f0507-6846-4cb1-87c1-000e71534ffa
      - row: "8"
        relationship: CONTAINS
        type: CODE
        concept: EV (121123, DCM, "Patient Status or Event")
        vm: 1-n
        requirement: U
        values: DCID 3402
        paragraph: para_31374700-c09a-42ed-9313-6e41be9c2586
        rows:
          - row: "9"
            include: "3010"
            requirement: U
            paragraph: para_0d839960-d9a9-41d7-91d7-62877553a6c5
      - row: "10"
        relationship: CONTAINS
        type: PNAME
        concept: DCID 3404
        vm: 1-n
        requirement: U
        paragraph: para_358a100a-c16b-492e-8039-9d160504c09b
        rows:
          - row: "11"
            include: "3010"
            requirement: U
            paragraph: para_5f3db502-603d-4427-b9be-6777b7604190
      - row: "12"
        relationship: CONTAINS
        type: TEXT
        concept: DCID 3427
        vm: 1-n
        requirement: U
        paragraph: para_3c6fdc14-3e10-484d-bdeb-4ec39095c665
        rows:
          - row: "13"
            include: "3010"
            requirement: U
            paragraph: para_92e9615e-a3a9-458c-95f6-f72514cde981
      - row: "14"
        relationship: CONTAINS
        include: "3100"
        vm: 1-n
        requirement: U
        paragraph: para_eb76fb2a-a491-4bec-b2ef-c77cc88935b7
      - row: "15"
        relationship: CONTAINS
        include: "3101"
        vm: 1-n
        requirement: U
        paragraph: para_532264fd-2899-4d82-b76d-32b13afadafd
      - row: "16"
        relationship: CONTAINS
        include: "3102"
        vm: 1-n
        requirement: U
        paragraph: para_5f67e302-1017-4d57-a5fd-29af9320afa1
      - row: "17"
        relationship: CONTAINS
        include: "3103"
        vm: 1-n
        requirement: U
        paragraph: para_75258207-f83f-4cae-bcfd-81c50e8c5281
      - row: "18"
        relationship: CONTAINS
        include: "3104"
        vm: 1-n
        requirement: U
        paragraph: para_c94f7bd6-eb00-44e6-876b-4096c70a7848
      - row: "19"
        relationship: CONTAINS
        include: "3105"
        vm: 1-n
        requirement: U
        paragraph: para_8c5e0e25-4be8-416c-a632-d0eb775bbfbb
      - row: "20"
        relationship: CONTAINS
        include: "3106"
        vm: 1-n
        requirement: U
        paragraph: para_e82e5040-f4d9-4a34-8a30-0386ceec8a51
      - row: "21"
        relationship: CONTAINS
        include: "3107"
        vm: 1-n
        requirement: U
        paragraph: para_8a820fbf-8a30-4406-b2a3-c4346ee9ecab
      - row: "22"
        relationship: CONTAINS
        include: "3108"
        vm: 1-n
        requirement: U
        paragraph: para_129e0eea-e967-4b05-b230-d325fa04331f
      - row: "23"
        relationship: CONTAINS
        type: CODE
        concept: EV (116224001, SCT, "Complication of Procedure")
        vm: 1-n
        requirement: U
        values: DCID 3413
        paragraph: para_ae22a092-c825-4205-8f40-8d314365c67c
        rows:
          - row: "24"
            include: "3010"
            requirement: U
            paragraph: para_4e1bb12c-23fa-49d0-b153-a2544faefe91
      - row: "25"
        relationship: CONTAINS
        include: "3109"
        vm: 1-n
        requirement: U
        paragraph: para_bae8ca2f-d7b7-4155-a3ca-6df7b627d777
      - row: "26"
        relationship: CONTAINS
        include: "3110"
        vm: 1-n
        requirement: U
        paragraph: para_5b0e0fe0-c717-4524-b09a-57ce51dccbd3
      - row: "27"
        relationship: CONTAINS
        include: "3111"
        vm: 1-n
        requirement: U
        paragraph: para_68ab09dc-b981-4870-bf84-b219d0884d3a
      - row: "28"
        relationship: CONTAINS
        include: "3112"
        vm: 1-n
        requirement: U
        paragraph: para_1531446d-7a12-4195-b7ea-0388520f04ef
      - row: "29"
        relationship: CONTAINS
        include: "3113"
        vm: 1-n
        requirement: U
        paragraph: para_0bc06f9e-22e4-4235-bc1f-ca9a8a994aa4
      - row: "30"
        relationship: CONTAINS
        include: "3114"
        vm: 1-n
        requirement: U
        paragraph: para_ff8d39b7-1d36-4168-9bbf-61ee4a21990e
      - row: "31"
        relationship: CONTAINS
        include: "3115"
        vm: 1-n
        requirement: U
        paragraph: para_703c21ee-0587-4774-99e0-9061e557b14a
