# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Physiological Summary
extensible: true
ordered: true
rows:
  - row: "1"
    type: NUM
    concept: DT (40443-4, LN, "Resting Heart Rate")
    requirement: M
    units: DT ({H.B.}/min, UCUM, "BPM")
    paragraph: para_b379cb00-e08a-44c1-ad81-9f0a175b3ed8
  - row: "2"
    type: NUM
    concept: EV (271649006, SCT, "Systolic Blood Pressure")
    requirement: M
    units: DCID 3500
    paragraph: para_1349dd74-44de-4af6-8ae5-c237f5cf7b89
    rows:
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (109054, DCM, "Patient State")
        requirement: M
        values: DT (128975004, SCT, "Resting State")
        paragraph: para_a814edd7-d614-4d00-ad24-23cc6dd0a406
  - row: "4"
    type: NUM
    concept: EV (271650006, SCT, "Diastolic Blood Pressure")
    requirement: M
    units: DCID 3500
    paragraph: para_dcb3f7b1-6aa3-4507-ab93-7c752e5bc5ac
    rows:
      - row: "5"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (109054, DCM, "Patient State")
        requirement: M
        values: DT (128975004, SCT, "Resting State")
        paragraph: para_88220b4a-fd5c-4f80-93bd-a97745679912
  - row: "6"
    type: NUM
    concept: DT (428420003, SCT, "Target HR")
    requirement: M
    units: DT ({H.B.}/min, UCUM, "BPM")
    paragraph: para_bf95d7fa-c75c-4127-9ada-63e2361b2b4d
  - row: "7"
    type: NUM
    concept: DT (428630002, SCT, "Maximum HR Achieved")
    requirement: M
    units: DT ({H.B.}/min, UCUM, "BPM")
    paragraph: para_718b5b5a-f9bd-4ef3-b3d7-1244d39fe53e
  - row: "8"
    type: NUM
    concept: DT (428630002, SCT, "Maximum HR Achieved")
    requirement: M
    units: EV (%, UCUM, "%")
    paragraph: para_7f20aa2a-d2a9-4c05-8e09-c2b9a2f373c7
    rows:
      - row: "9"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121425, DCM, "Index")
        requirement: M
        values: DT (428420003, SCT, "Target HR")
        paragraph: para_ba2d5608-c1d2-42b5-94c2-02d1e56897c3
  - row: "10"
    type: NUM
    concept: DT (122716, DCM, "Maximum Power Output Achieved")
    requirement: U
    units: DT (W, UCUM, "Watts")
    paragraph: para_d01fa1d4-438c-4400-b9af-8fb7731576ed
  - row: "11"
    type: NUM
    concept: DT (122717, DCM, "Peak activity workload")
    requirement: U
    units: DT ([MET], UCUM, "METS")
    paragraph: para_d68faf4a-3405-405a-86df-0009578bc080
  - row: "12"
    type: CODE
    concept: DT (428531008, SCT, "HR Response")
    requirement: U
    values: DCID 3210
    paragraph: para_09bced3d-a2a8-4789-b440-4ec1ba705234
  - row: "13"
    type: NUM
    concept: DT (314439003, SCT, "Maximum systolic blood pressure")
    requirement: U
    units: DCID 3500
    paragraph: para_e4d7e017-e0f9-44e5-8e6b-0439f0870116
  - row: "14"
    type: NUM
    concept: DT (314452008, SCT, "Maximum diastolic blood pressure")
    requirement: U
    units: DCID 3500
    paragraph: para_02b91877-0894-4b3f-b033-7b67fce5df57
  - row: "15"
    type: CODE
    concept: DT (427732000, SCT, "BP Response")
    requirement: U
    values: DCID 3210
    paragraph: para_490b4cf9-257b-4c34-ac7e-63850287e344
  - row: "16"
    type: NUM
    concept: DT (122718, DCM, "Peak Double Product")
    requirement: U
    units: DT (mm[Hg].{H.B.}/min, UCUM, "mmHg.BPM")
    paragraph: para_62123c3d-42d0-49f4-bff0-2f00d556d52b
  - row: "17"
    type: NUM
    concept: DT (252130009, SCT, "Total Exercise duration")
    requirement: U
    units: DT (min, UCUM, "min")
    paragraph: para_876912b1-dd29-466d-9024-0c724a9ee3ed
  - row: "18"
    type: NUM
    concept: DT (252129004, SCT, "Total test duration")
    requirement: U
    units: DT (min, UCUM, "min")
    paragraph: para_b496110a-23e0-4ac7-b791-5467be51f5f4
  - row: "19"
    include: "300"
    requirement: U
    arguments:
      Measurement: DT (429160000, SCT, "Functional capacity")
    paragraph: para_d7ac9b0e-a7c9-40d2-a76d-a0b7037eadc8
  - row: "20"
    type: TEXT
    concept: DT (429160000, SCT, "Functional capacity")
    requirement: U
    paragraph: para_5364cbf3-c490-4c85-887f-1e69dd9fc09b
  - row: "21"
    include: "300"
    vm: 1-n
    requirement: U
    arguments:
      Measurement: EV (122760, DCM, "Stress test score")
      Method: BCID 3238
    paragraph: para_e5799521-e99d-40d1-bab2-0ee52e66fd13
  - row: "22"
    type: NUM
    concept: DT (429157007, SCT, "Heart rate recovery time")
    requirement: U
    units: DT (s, UCUM, "s")
    paragraph: para_930b1dc2-3e2f-47ae-abf5-cf2f72714ea4
  - row: "23"
    type: CODE
    concept: EV (121071, DCM, "Finding")
    vm: 1-n
    requirement: U
    values: BCID 3213
    paragraph: para_9cbbf820-eac6-4f64-a826-9b099bb38c80
  - row: "24"
    type: CODE
    concept: EV (395112001, SCT, "Cardiovascular event risk")
    requirement: U
    values: BCID 3118
    paragraph: para_f12d7abe-4dbc-499e-b38b-75a2e48de22a
