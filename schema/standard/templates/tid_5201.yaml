# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Echocardiography Patient Characteristics
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (121118, DCM, "Patient Characteristics")
    requirement: M
    paragraph: para_2493fa4d-3100-4e58-971e-0de6be4a3903
    rows:
      - row: "2"
        relationship: CONTAINS
        type: NUM
        concept: EV (121033, DCM, "Subject Age")
        requirement: U
        units: DCID 7456
        paragraph: para_a66b7b55-89c1-4d6c-bd7a-30d0871fd09f
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (121032, DCM, "Subject Sex")
        requirement: U
        values: DCID 7455
        paragraph: para_49e9dcc9-d0b1-4572-984d-e1df92a605c2
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: EV (8867-4, LN, "Heart Rate")
        requirement: U
        paragraph: para_b26badb5-46fd-493b-9320-0848981e0869
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (271649006, SCT, "Systolic Blood Pressure")
        requirement: U
        paragraph: para_ee4ed951-964a-410c-a7d9-f5cdbb7bdf0c
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: EV (271650006, SCT, "Diastolic Blood Pressure")
        requirement: U
        paragraph: para_8baeabc7-20cb-44a2-a423-d5f0b8ad7475
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: EV (8277-6, LN, "Body Surface Area")
        requirement: M
        paragraph: para_ca595d70-80cb-47a2-8f33-f115fc0dc08d
        rows:
          - row: "8"
            relationship: INFERRED FROM
            type: CODE
            concept: EV (8278-4, LN, "Body Surface Area Formula")
            requirement: U
            values: BCID 3663
            paragraph: para_b66260fe-b5f0-4510-9181-5e86b4c8d11d
