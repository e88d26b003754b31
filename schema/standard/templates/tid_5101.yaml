# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Vascular Patient Characteristics
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (121118, DCM, "Patient Characteristics")
    requirement: M
    paragraph: para_544a50d8-b98f-4718-8b84-0228acaf3adc
    rows:
      - row: "2"
        relationship: CONTAINS
        type: NUM
        concept: EV (121033, DCM, "Subject Age")
        requirement: U
        units: DCID 7456
        paragraph: para_4229741b-af19-48e9-b2af-aaf105e3fe4c
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (121032, DCM, "Subject Sex")
        requirement: U
        values: DCID 7455
        paragraph: para_3c64d004-dbc2-4686-a7dc-858f40551249
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: EV (8867-4, LN, "Heart Rate")
        requirement: U
        paragraph: para_0dc8f992-6925-4917-8ac4-2a6d8c07cf18
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (271649006, SCT, "Systolic Blood Pressure")
        requirement: U
        paragraph: para_575013c4-7c25-468f-999d-40ec7fb98a00
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: EV (271650006, SCT, "Diastolic Blood Pressure")
        requirement: U
        paragraph: para_7065b440-e2a8-4f6c-be78-e2847f6baff1
