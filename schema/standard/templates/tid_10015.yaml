# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: CT Dose Check Details
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (113900, DCM, "Dose Check Alert Details")
    requirement: MC
    required_if: unknown
    sentence: e948522781fe
    origin: reading
    paragraph: para_912809a0-1407-4d50-b1e3-b13d930ca087
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (113901, DCM, "DLP Alert Value Configured")
        requirement: M
        values: DCID 230
        paragraph: para_b3d9022d-10df-458f-8514-10d9e522c2d4
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (113902, DCM, "CTDIvol Alert Value Configured")
        requirement: M
        values: DCID 230
        paragraph: para_c410ebc2-aa87-44e2-a02e-75c82c5774b9
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: EV (113903, DCM, "DLP Alert Value")
        requirement: MC
        required_if: value_is(row("2"), "373066001", "SCT")
        forbidden_if: not value_is(row("2"), "373066001", "SCT")
        sentence: 1c5dfdde43f6
        units: EV (mGy.cm, UCUM, "mGy.cm")
        paragraph: para_ee48d423-4090-4096-814f-4a0a7cb40f03
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (113904, DCM, "CTDIvol Alert Value")
        requirement: MC
        required_if: value_is(row("3"), "373066001", "SCT")
        forbidden_if: not value_is(row("3"), "373066001", "SCT")
        sentence: d0d2fb180d3b
        units: EV (mGy, UCUM, "mGy")
        paragraph: para_742f34ae-757b-4f38-989d-fe9cf65e1b06
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: EV (113905, DCM, "Accumulated DLP Forward Estimate")
        requirement: MC
        required_if: unknown
        sentence: 51339c2ceb0e
        origin: reading
        units: EV (mGy.cm, UCUM, "mGy.cm")
        paragraph: para_46972d23-a925-4e40-ad3d-813070b69c96
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: EV (113906, DCM, "Accumulated CTDIvol Forward Estimate")
        requirement: MC
        required_if: unknown
        sentence: eb17ae228059
        origin: reading
        units: EV (mGy, UCUM, "mGy")
        paragraph: para_907e6fd1-3158-46e7-a9bb-55758c735311
      - row: "8"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113907, DCM, "Reason for Proceeding")
        requirement: UC
        forbidden_if: not ((present(row("4")) and row("6").NumericValue >= row("4").NumericValue) or (present(row("5")) and row("7").NumericValue >= row("5").NumericValue))
        sentence: 4e4212826a4e
        origin: reading
        paragraph: para_69606a23-1ecc-4aa9-9f26-33652f9c9965
      - row: "9"
        relationship: CONTAINS
        include: "1020"
        requirement: MC
        required_if: (present(row("4")) and row("6").NumericValue > row("4").NumericValue) or (present(row("5")) and row("7").NumericValue > row("5").NumericValue)
        sentence: 4661dda4573e
        origin: reading
        arguments:
          PersonProcedureRole: EV (113850, DCM, "Irradiation Authorizing")
        paragraph: para_0e41f3fa-388d-4552-ac95-1458e45e4bdd
      - row: 9b
        relationship: CONTAINS
        type: CODE
        concept: EV (113915, DCM, "Alternative dose alert behavior active")
        requirement: U
        values: DCID 231
        paragraph: para_87af4a2d-042f-4f05-bf70-cc6046d004bb
  - row: "10"
    type: CONTAINER
    concept: EV (113908, DCM, "Dose Check Notification Details")
    requirement: MC
    required_if: unknown
    sentence: 330b518da0e9
    origin: reading
    paragraph: para_e1fb602a-bf40-47ef-a1b9-98c94d0304ad
    rows:
      - row: "11"
        relationship: CONTAINS
        type: CODE
        concept: EV (113909, DCM, "DLP Notification Value Configured")
        requirement: M
        values: DCID 230
        paragraph: para_26b705a1-8ca8-4247-a0a4-643d950cff02
      - row: "12"
        relationship: CONTAINS
        type: CODE
        concept: EV (113910, DCM, "CTDIvol Notification Value Configured")
        requirement: M
        values: DCID 230
        paragraph: para_8890558d-a88f-4119-a63d-790ebb2b4eb4
      - row: "13"
        relationship: CONTAINS
        type: NUM
        concept: EV (113911, DCM, "DLP Notification Value")
        requirement: MC
        required_if: value_is(row("11"), "373066001", "SCT")
        forbidden_if: not value_is(row("11"), "373066001", "SCT")
        sentence: 44831724daf8
        units: EV (mGy.cm, UCUM, "mGy.cm")
        paragraph: para_6e1da1be-b546-4295-b203-2cff40cd3eb0
      - row: "14"
        relationship: CONTAINS
        type: NUM
        concept: EV (113912, DCM, "CTDIvol Notification Value")
        requirement: MC
        required_if: value_is(row("12"), "373066001", "SCT")
        forbidden_if: not value_is(row("12"), "373066001", "SCT")
        sentence: ac201fe618ef
        units: EV (mGy, UCUM, "mGy")
        paragraph: para_de32e2f0-35ff-4116-98f9-dc8afc039ec0
      - row: "15"
        relationship: CONTAINS
        type: NUM
        concept: EV (113913, DCM, "DLP Forward Estimate")
        requirement: MC
        required_if: unknown
        sentence: 374ff34e062a
        origin: reading
        units: EV (mGy.cm, UCUM, "mGy.cm")
        paragraph: para_6abd57bd-b852-4a22-8bb2-61c8146186ae
      - row: "16"
        relationship: CONTAINS
        type: NUM
        concept: EV (113914, DCM, "CTDIvol Forward Estimate")
        requirement: MC
        required_if: unknown
        sentence: 22c85ae5024e
        origin: reading
        units: EV (mGy, UCUM, "mGy")
        paragraph: para_9e49df35-d144-4356-a29a-711ce8017a2f
      - row: "17"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113907, DCM, "Reason for Proceeding")
        requirement: UC
        forbidden_if: not ((present(row("13")) and row("15").NumericValue >= row("13").NumericValue) or (present(row("14")) and row("16").NumericValue >= row("14").NumericValue))
        sentence: 81a0aef3a70a
        origin: reading
        paragraph: para_776a4195-e0fb-4a2d-81b0-618ab62230f0
      - row: "18"
        relationship: CONTAINS
        include: "1020"
        requirement: UC
        forbidden_if: not ((present(row("13")) and row("15").NumericValue >= row("13").NumericValue) or (present(row("14")) and row("16").NumericValue >= row("14").NumericValue))
        sentence: 81a0aef3a70a
        origin: reading
        arguments:
          PersonProcedureRole: EV (113850, DCM, "Irradiation Authorizing")
        paragraph: para_3002d397-4a93-4488-85cc-354d468f198c
