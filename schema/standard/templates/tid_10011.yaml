# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: CT Radiation Dose
extensible: true
ordered: true
root: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (113701, DCM, "X-Ray Radiation Dose Report")
    requirement: M
    paragraph: para_dd46632c-3096-4f4b-bf05-fa7d7dc05c00
    rows:
      - row: 1b
        relationship: HAS CONCEPT MOD
        include: "1204"
        requirement: U
        paragraph: para_59d947d0-cfe5-4975-8ebb-39797fdffc0f
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121058, DCM, "Procedure reported")
        requirement: M
        values: EV (77477000, SCT, "Computed Tomography X-Ray")
        paragraph: para_5ad35723-c12a-4f25-8d59-7011ddd2beca
        rows:
          - row: "3"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (363703001, SCT, "Has Intent")
            requirement: M
            values: DCID 3629
            paragraph: para_6827011b-b891-4e0a-8ee1-6dea31952a95
      - row: "4"
        include: "1002"
        vm: 1-n
        requirement: M
        paragraph: para_ef8fd9bc-302e-419f-a1a8-2d4e4ab34d04
      - row: "5"
        relationship: HAS OBS CONTEXT
        type: DATETIME
        concept: EV (113809, DCM, "Start of X-Ray Irradiation")
        requirement: M
        paragraph: para_5e6bfd55-61d9-4ccf-a6f2-8261fceca5c4
      - row: "6"
        relationship: HAS OBS CONTEXT
        type: DATETIME
        concept: EV (113810, DCM, "End of X-Ray Irradiation")
        requirement: M
        paragraph: para_1e6b2a76-5516-4e33-ab3f-b3d0a3209d4f
      - row: "7"
        relationship: HAS OBS CONTEXT
        type: CODE
        concept: EV (113705, DCM, "Scope of Accumulation")
        requirement: M
        values: DCID 10000
        paragraph: para_ab163fd6-27bf-4a58-a04c-318b19c0c9ec
        rows:
          - row: "8"
            relationship: HAS PROPERTIES
            type: UIDREF
            concept: DCID 10001
            requirement: M
            paragraph: para_5f6bf648-7431-461a-a29e-c04737573e32
      - row: "9"
        relationship: CONTAINS
        include: "10012"
        requirement: M
        paragraph: para_e4b6c640-2f5f-4b9f-b528-2a015bb5233e
      - row: "10"
        relationship: CONTAINS
        include: "10013"
        vm: 1-n
        requirement: M
        paragraph: para_d00fa1ad-d5e9-4101-907b-09b07208ebe1
      - row: "11"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_83fdc7b8-906f-4421-bfe4-94c9c909ac65
      - row: "12"
        relationship: CONTAINS
        type: CODE
        concept: EV (113854, DCM, "Source of Dose Information")
        vm: 1-n
        requirement: M
        values: DCID 10021
        paragraph: para_f1b59412-62a5-4260-b595-71584ac85dac
      - row: "13"
        relationship: CONTAINS
        include: "1020"
        requirement: U
        arguments:
          PersonProcedureRole: EV (113850, DCM, "Irradiation Authorizing")
        paragraph: para_18c47ac6-7508-4491-ae77-c74e2647ac04
