# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Stress ECG Summary
extensible: true
ordered: true
rows:
  - row: "1"
    type: TEXT
    concept: EV (271921002, SCT, "ECG Finding")
    requirement: U
    paragraph: para_9dc73da0-5652-456c-ab5a-371840311943
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        type: CODE
        concept: EV (121005, DCM, "Observer Type")
        requirement: M
        values: EV (121007, DCM, "Device")
        paragraph: para_deba3cb1-d131-46f0-84da-9a47a3818dc0
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "1004"
        requirement: M
        paragraph: para_7ac1bbe3-1226-4ec9-a40f-5b369970307e
  - row: "4"
    include: "300"
    vm: 1-n
    requirement: U
    arguments:
      Measurement: EV (164931005, SCT, "ST Elevation")
      Units: DT (mV, UCUM, "mV")
      Derivation: EV (56851009, SCT, "Maximum")
      TargetSite: DCID 3001
    paragraph: para_752108cd-4967-473d-9929-54e98404efe8
  - row: "5"
    include: "300"
    vm: 1-n
    requirement: U
    arguments:
      Measurement: EV (429622005, SCT, "ST Depression")
      Units: DT (mV, UCUM, "mV")
      Derivation: EV (56851009, SCT, "Maximum")
      TargetSite: DCID 3001
    paragraph: para_96acd5eb-5217-45d9-a48a-aea857936fbc
  - row: "6"
    include: "300"
    vm: 1-n
    requirement: U
    arguments:
      Measurement: EV (428550008, SCT, "T wave alternans")
      Units: DT (uV, UCUM, "uV")
      Derivation: EV (56851009, SCT, "Maximum")
      TargetSite: DCID 3001
    paragraph: para_f18804fd-cd76-4653-bba5-dd0cac9f16d0
  - row: "7"
    type: CODE
    concept: EV (365416000, SCT, "ST Segment Finding")
    requirement: U
    values: BCID 3231
    paragraph: para_e904ffbf-f7cd-456f-83b3-3640d94f8c16
    rows:
      - row: "8"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        vm: 1-n
        requirement: U
        values: BCID 3232
        paragraph: para_184cd783-ab23-4a4d-9f7a-d475a2d0f17e
      - row: "9"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (116676008, SCT, "Associated Morphology")
        requirement: U
        values: BCID 3233
        paragraph: para_4cd0c0f1-1c57-494e-9d90-896e26438ca0
  - row: "10"
    type: NUM
    concept: DT (122707, DCM, "Number of Ectopic Beats")
    requirement: U
    units: EV ({beats}, UCUM, "beats")
    paragraph: para_995f8a38-f677-4e5e-a8ac-21c891a36c2d
    rows:
      - row: "11"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (116676008, SCT, "Associated Morphology")
        vm: 1-n
        requirement: U
        values: BCID 3234
        paragraph: para_be2db4c4-0ac1-4e04-b3ba-b899b732fa87
  - row: "12"
    type: CODE
    concept: DT (8884-9, LN, "Cardiac Rhythm")
    vm: 1-2
    requirement: U
    values: BCID 3415
    paragraph: para_cefdff44-aa16-48de-99cd-ca6b61399177
    rows:
      - row: "13"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (109054, DCM, "Patient State")
        requirement: M
        values: DCID 3102
        paragraph: para_67d2bc6e-f156-4439-bab6-3bf966d9db61
  - row: "14"
    type: CODE
    concept: EV (271921002, SCT, "ECG Finding")
    vm: 1-n
    requirement: U
    values: BCID 3230
    paragraph: para_b1cec09c-213f-4055-adad-a04790ea2da5
    rows:
      - row: "15"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (109054, DCM, "Patient State")
        requirement: U
        values: BCID 3262
        paragraph: para_cc7a6e8c-86e7-4f8f-99e0-92a01dc7951a
