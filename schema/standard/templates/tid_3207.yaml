# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: AA Main Results
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (59776-5, LN, "Findings")
    requirement: M
    paragraph: para_5dea0736-e027-438d-9de9-896a51b28bc3
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        requirement: M
        values: DCID 3462
        paragraph: para_8a4141d5-f7d8-4113-a56c-d7359bdf327c
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (122429, DCM, "Volume Method")
        requirement: M
        values: DCID 3453
        paragraph: para_09ee7514-618e-4ba5-97ad-966cfc7c3390
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: EV (122435, DCM, "Regression Volume Exponent")
        requirement: U
        units: DT (1, UCUM, "no units")
        paragraph: para_0c8aa703-333f-4294-a0cb-4c3e3209fb2e
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (122431, DCM, "Regression Slope ED")
        requirement: U
        units: DT ({ratio}, UCUM, "ratio")
        paragraph: para_867493f8-92fb-4557-9ff3-cacf34d8b844
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: EV (122432, DCM, "Regression Offset ED")
        requirement: U
        units: DT (ml, UCUM, "ml")
        paragraph: para_70283aba-a7e8-46ad-afba-18e0cc01cc45
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: EV (122433, DCM, "Regression Slope ES")
        requirement: U
        units: DT ({ratio}, UCUM, "ratio")
        paragraph: para_6d2e6d66-6085-47e9-b31c-06b0e94d6616
      - row: "8"
        relationship: CONTAINS
        type: NUM
        concept: EV (122434, DCM, "Regression Offset ES")
        requirement: U
        units: DT (ml, UCUM, "ml")
        paragraph: para_ef8c36cf-2975-48f7-84d8-ba3f994f0452
      - row: "9"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: DCID 3468
          Units: DT (ml, UCUM, "ml")
        paragraph: para_339c9e5a-eebe-4c16-8db3-daf70ff408f8
      - row: "10"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: DCID 3469
          Units: DT (ml, UCUM, "ml")
        paragraph: para_18153b17-e81b-493d-9ae2-e306674be1e7
      - row: "11"
        relationship: CONTAINS
        type: IMAGE
        vm: 1-n
        requirement: U
        paragraph: para_8f1168d6-1061-4dc1-b7a1-ea417c5c8ebf
