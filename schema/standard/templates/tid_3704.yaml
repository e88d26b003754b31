# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Patient Characteristics for ECG
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (121118, DCM, "Patient Characteristics")
    requirement: M
    paragraph: para_c25f37d7-2d7f-4ce9-aac1-2a44ebe9478b
    rows:
      - row: "2"
        relationship: CONTAINS
        type: NUM
        concept: EV (121033, DCM, "Subject Age")
        requirement: M
        units: DCID 7456
        paragraph: para_1dcdb34a-3e00-47ff-b00f-0659cd5389e9
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (121032, DCM, "Subject Sex")
        requirement: M
        values: DCID 7455
        paragraph: para_51cd9cf4-1dba-4b94-b587-12488c51da50
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: EV (8302-2, LN, "Patient Height")
        requirement: U
        units: EV (cm, UCUM, "cm")
        paragraph: para_c803c962-1b75-4867-b888-5fc4497d828c
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (29463-7, LN, "Patient Weight")
        requirement: U
        units: EV (kg, UCUM, "kg")
        paragraph: para_373db055-3f1f-43e3-8004-78a7e2b77ab9
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: EV (271649006, SCT, "Systolic Blood Pressure")
        requirement: U
        units: DCID 3500
        paragraph: para_05bfed57-dbff-4227-ab9a-d2f63ecc1191
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: EV (271650006, SCT, "Diastolic Blood Pressure")
        requirement: U
        units: DCID 3500
        paragraph: para_e9d14e3c-0c50-4501-8ba1-072d9390fe76
      - row: "8"
        relationship: CONTAINS
        type: CODE
        concept: EV (109054, DCM, "Patient State")
        requirement: U
        values: DCID 3262
        paragraph: para_f1e08f1b-f323-4d92-9fb4-144ebe4651c6
      - row: "9"
        relationship: CONTAINS
        type: CODE
        concept: EV (441509002, SCT, "Pacemaker in situ")
        requirement: U
        values: DCID 3672
        paragraph: para_a6f58b10-5309-4228-8768-079938960c9b
      - row: "10"
        relationship: CONTAINS
        type: CODE
        concept: EV (443325000, SCT, "ICD in situ")
        requirement: U
        values: DCID 3692
        paragraph: para_0c5c20b8-d647-403c-a817-2d9ae3d59369
