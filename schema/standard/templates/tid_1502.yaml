# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Time Point Context
extensible: true
ordered: false
rows:
  - row: "1"
    relationship: HAS OBS CONTEXT
    type: TEXT
    concept: EV (126070, DCM, "Subject Time Point Identifier")
    requirement: U
    paragraph: para_2c40c4b8-d9df-414b-8a0e-c217bc6a0605
  - row: "2"
    relationship: HAS OBS CONTEXT
    type: TEXT
    concept: EV (126071, DCM, "Protocol Time Point Identifier")
    requirement: U
    paragraph: para_e49fba1c-4d4e-4634-a30b-2c130820265a
  - row: "3"
    relationship: HAS OBS CONTEXT
    type: TEXT
    concept: EV (C2348792, UMLS, "Time Point")
    requirement: M
    paragraph: para_c1eec7ed-3f52-4f76-9ec9-91beecbdb3a7
  - row: "4"
    relationship: HAS OBS CONTEXT
    type: CODE
    concept: EV (126072, DCM, "Time Point Type")
    vm: 1-n
    requirement: U
    values: BCID 6146
    paragraph: para_72f6248a-2d3a-43e2-a0a5-9d789ba9d7a3
  - row: "5"
    relationship: HAS OBS CONTEXT
    type: NUM
    concept: EV (126073, DCM, "Time Point Order")
    requirement: U
    units: EV (1, UCUM, "no units")
    paragraph: para_61aceef9-54e2-4b6c-bf97-b1820eb2cf26
  - row: "6"
    relationship: HAS OBS CONTEXT
    type: NUM
    concept: EV (128740, DCM, "Longitudinal Temporal Offset from Event")
    requirement: U
    units: DT (d, UCUM, "days")
    paragraph: para_e9d4c0a2-9d3e-42be-ba2d-b090c8243815
    rows:
      - row: "7"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (128741, DCM, "Longitudinal Temporal Event Type")
        requirement: M
        values: DCID 280
        paragraph: para_e3d6f112-f180-4b28-9c33-8971ed1b3403
