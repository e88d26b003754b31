# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Colon CAD Descriptors
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (116676008, SCT, "Associated Morphology")
    vm: 1-n
    requirement: U
    values: DCID 6209
    paragraph: para_44b14bee-66d9-4229-98a9-42b302f2ec3f
  - row: "2"
    type: CODE
    concept: EV (363698007, SCT, "Finding Site")
    requirement: U
    values: DCID 6210
    paragraph: para_99f57159-61a2-4d54-8e8c-2eb2e1011154
  - row: "3"
    type: CODE
    concept: EV (111014, DCM, "Clockface or region")
    requirement: U
    values: DCID 6205
    paragraph: para_fc683318-6eea-49c6-8f15-eb30a83a91ff
  - row: "4"
    relationship: CONTAINS
    include: "300"
    vm: 1-n
    requirement: U
    arguments:
      Measurement: DCID 6212
      Derivation: DCID 6140
      DerivationParameter: EV (112032, DCM, "Threshold Attenuation Coefficient")
      DerivationParameterUnits: EV ([hnsf'U], UCUM, "Hounsfield unit")
    paragraph: para_626f4c55-8194-472f-af16-88a19b89c252
  - row: "5"
    include: "1400"
    vm: 1-n
    requirement: U
    paragraph: para_e9155ab9-a49d-4fbc-8982-32f6df1b5b6a
  - row: "6"
    include: "1401"
    vm: 1-n
    requirement: U
    paragraph: para_c9ddef39-8359-48cc-bb13-c01473648889
  - row: "7"
    include: "1402"
    vm: 1-n
    requirement: U
    paragraph: para_8e197bd2-2a27-403e-9f72-5580ee49f175
  - row: "8"
    include: "1406"
    vm: 1-n
    requirement: U
    paragraph: para_8d2b2568-4106-411a-842f-cb9a583762dc
  - row: "9"
    type: NUM
    concept: DCID 6141
    vm: 1-n
    requirement: U
    units: EV ([hnsf'U], UCUM, "Hounsfield unit")
    paragraph: para_f96d4794-6c83-495d-9240-20a71af04707
    rows:
      - row: "10"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (112009, DCM, "Type of Content")
        requirement: U
        values: DCID 6211
        paragraph: para_60f75fce-19e6-442c-be59-22c06859c6ef
