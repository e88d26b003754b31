# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Imaging Report With Conditional Radiation Exposure and Protection Information
extensible: false
ordered: false
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: BCID 7000
    requirement: M
    paragraph: para_0d7d12b8-e4fc-4970-8226-ec26f43d541f
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121058, DCM, "Procedure reported")
        vm: 1-n
        requirement: U
        paragraph: para_6c57f000-9e83-4c3c-9c44-1a284c4f8cf6
      - row: "3"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: M
        paragraph: para_1e7b3670-502e-4efc-ba8c-71079df7c5ff
      - row: "4"
        relationship: HAS CONCEPT MOD
        include: "1210"
        vm: 1-n
        requirement: U
        paragraph: para_2e60cfa8-d760-4e58-afd3-4284b4f19c55
      - row: "5"
        relationship: HAS OBS CONTEXT
        include: "1001"
        requirement: M
        paragraph: para_8990e2cb-615d-4574-bed6-bda82477a46e
      - row: "6"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (55111-9, LN, "Current Procedure Descriptions")
        requirement: M
        paragraph: para_f9b533d7-8a8a-434f-97b5-3e981bc5f1fd
        rows:
          - row: "7"
            include: "2007"
            requirement: M
            paragraph: para_b3e34f05-9241-434d-8ebd-d957a51cd929
      - row: "8"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (55114-3, LN, "Prior Procedure Descriptions")
        vm: 1-n
        requirement: MC
        required_if: unknown
        sentence: 9363cc1ccb5e
        origin: reading
        paragraph: para_64b383d6-af06-40b0-a7ed-93644672b317
        rows:
          - row: "9"
            include: "2007"
            requirement: M
            paragraph: para_528c4064-4769-47f9-a4f0-af833d758cfa
      - row: "10"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (11329-0, LN, "History")
        requirement: M
        paragraph: para_631eb14c-d293-4e2c-833c-6ccc42bf4662
        rows:
          - row: "11"
            relationship: HAS OBS CONTEXT
            include: "1001"
            requirement: U
            paragraph: para_154140ea-3ee6-4985-9824-06466ecb356f
          - row: "12"
            include: "2002"
            requirement: M
            paragraph: para_266ad92e-2b6e-42fe-8ce1-6d3bf74bfe25
      - row: "13"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (55115-0, LN, "Request")
        requirement: M
        paragraph: para_cfe004d5-b350-46ca-aff9-31007f69b1e2
        rows:
          - row: "14"
            relationship: HAS OBS CONTEXT
            include: "1001"
            requirement: U
            paragraph: para_06b180be-5663-4347-afad-94030127b9bc
          - row: "15"
            include: "2002"
            requirement: M
            paragraph: para_6a097477-2b2e-44a2-8b8f-8f954ee9c353
      - row: "16"
        relationship: CONTAINS
        type: CONTAINER
        concept: EV (19005-8, LN, "Impressions")
        requirement: M
        paragraph: para_d01387e0-fa05-42d6-91f7-2003fe1c6f5d
        rows:
          - row: "17"
            relationship: HAS OBS CONTEXT
            include: "1001"
            requirement: U
            paragraph: para_5dc3c789-a2c6-4a12-b975-f1defc0802a8
          - row: "18"
            include: "2002"
            requirement: M
            paragraph: para_52fa1df7-b724-498a-8c2b-3f521dbe8be4
      - row: "19"
        relationship: CONTAINS
        include: "2008"
        requirement: MC
        required_if: unknown
        sentence: 06d67fae6631
        origin: reading
        paragraph: para_0d64f889-f251-4dbb-881a-bd371bb571cb
      - row: "20"
        relationship: CONTAINS
        type: CONTAINER
        concept: BCID 7001
        vm: 1-n
        requirement: U
        paragraph: para_bb503791-263d-4567-a4a8-de656c5f37e8
        rows:
          - row: "21"
            relationship: HAS OBS CONTEXT
            include: "1001"
            requirement: U
            paragraph: para_bbe634f2-7704-448c-a237-85f6e1f8e623
          - row: "22"
            include: "2002"
            requirement: M
            paragraph: para_4725c179-3cc8-4b85-9b3f-f70640f744fd
