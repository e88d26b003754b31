# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Basic Diagnostic Imaging Report
extensible: false
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: BCID 7000
    requirement: M
    paragraph: para_cfef6f10-5479-47ed-9618-32a48b212299
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121058, DCM, "Procedure reported")
        vm: 1-n
        requirement: U
        paragraph: para_86a47e3d-3fe0-47e2-a15c-51176992e41d
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (122142, DCM, "Acquisition Device Type")
        vm: 1-n
        requirement: U
        values: DCID 29
        paragraph: para_18c55cad-71bf-4555-b984-86678e8c13c7
      - row: "4"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (123014, DCM, "Target Region")
        vm: 1-n
        requirement: U
        paragraph: para_86cb82bc-427b-48c9-8f6e-9037a73c153a
      - row: "5"
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: M
        paragraph: para_13fafd98-0824-4a4a-81d4-ad3787a250a5
      - row: "6"
        relationship: HAS CONCEPT MOD
        include: "1210"
        vm: 1-n
        requirement: U
        paragraph: para_047f33c8-6db2-46c5-b431-4bdc97e32178
      - row: "7"
        relationship: HAS OBS CONTEXT
        include: "1001"
        requirement: M
        paragraph: para_a230b843-264b-4b01-841b-a0007ee32b4e
      - row: "8"
        relationship: CONTAINS
        type: CONTAINER
        concept: BCID 7001
        vm: 1-n
        requirement: U
        paragraph: para_2e1b606e-64f3-419f-8ced-4b260f416c96
        rows:
          - row: "9"
            relationship: HAS OBS CONTEXT
            include: "1001"
            requirement: U
            paragraph: para_2bf0b3f7-24be-4e75-9377-1f425e0db815
          - row: "10"
            include: "2002"
            requirement: M
            paragraph: para_27c331fe-bd2e-4100-8789-73eeb3315273
