# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: ECG Acquisition Context
extensible: true
ordered: false
rows:
  - row: "1"
    type: CODE
    concept: DT (10:11345, MDC, "Lead System")
    requirement: U
    values: BCID 3263
    paragraph: para_e44f3694-1292-42da-b9ef-5ee9ae06d50c
  - row: "2"
    type: CODE
    concept: DT (109054, DCM, "Patient State")
    requirement: U
    values: BCID 3262
    paragraph: para_6039ad95-cc37-4b23-aff8-0f9c6cac5793
  - row: "3"
    type: NUMERIC
    concept: DT (109055, DCM, "Protocol Stage")
    requirement: U
    units: EV ({stage}, UCUM, "stage")
    paragraph: para_737a7362-e97a-4ae5-b1de-d93dbb1b3a22
  - row: "4"
    type: CODE
    concept: DT (109056, DCM, "Stress Protocol")
    requirement: U
    values: BCID 3261
    paragraph: para_6b66be2e-9d44-4296-a997-8ab4c9dfdd0f
  - row: "5"
    type: NUMERIC
    concept: DCID 3690
    vm: 1-n
    requirement: U
    paragraph: para_08949392-b89d-4678-809a-4b860a3fc03c
  - row: "6"
    type: TEXT
    concept: DCID 3691
    vm: 1-n
    requirement: U
    paragraph: para_d93559ff-30db-4de2-96ca-dad8fb9c74e1
