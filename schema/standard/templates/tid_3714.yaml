# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: ECG Lead Measurements
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (122159, DCM, "ECG Lead Measurements")
    requirement: M
    paragraph: para_b2c15c55-fc78-41f5-a17a-82b3ad38a32e
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (122148, DCM, "Lead ID")
        requirement: M
        values: BCID 3001
        paragraph: para_8f8e6730-77d6-49c1-874b-6ce181974bc1
      - row: "3"
        relationship: HAS OBS CONTEXT
        include: "3715"
        requirement: U
        paragraph: para_4df01d4f-bf8a-4d56-90bd-4fc716693d21
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: DCID 3687
        vm: 1-n
        requirement: U
        units: EV (ms, UCUM, "ms")
        paragraph: para_7d87c2a7-f67f-4410-9350-ec5e1ad81642
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: DCID 3688
        vm: 1-n
        requirement: U
        units: EV (mV, UCUM, "mV")
        paragraph: para_4dc55c66-dd3a-48f9-b989-7274f727a876
      - row: "6"
        relationship: CONTAINS
        type: CODE
        concept: EV (365416000, SCT, "ST Segment Finding")
        requirement: U
        values: DCID 3233
        paragraph: para_6d942161-8649-401e-b3a4-dcb1ba0b9537
      - row: "7"
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        vm: 1-n
        requirement: U
        values: DCID 3680
        paragraph: para_826789a9-1e4c-43ec-b257-a5db394e3b72
