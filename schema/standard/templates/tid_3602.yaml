# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Cardiovascular Patient Characteristics
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (121118, DCM, "Patient Characteristics")
    requirement: M
    paragraph: para_0956a892-b3f8-4595-8ff5-e3da1c0b7345
    rows:
      - row: "2"
        relationship: CONTAINS
        type: NUM
        concept: EV (121033, DCM, "Subject Age")
        requirement: M
        units: DCID 7456
        paragraph: para_1dec6539-bd67-420a-a134-cb500aeb8cbe
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (121032, DCM, "Subject Sex")
        requirement: M
        values: DCID 7455
        paragraph: para_23e34887-69e4-4266-8e35-aae51579d7d1
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: EV (8302-2, LN, "Patient Height")
        requirement: M
        units: EV (cm, UCUM, "cm")
        paragraph: para_bba04a7c-7a65-43cc-8026-44ea296341c4
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (29463-7, LN, "Patient Weight")
        requirement: M
        units: EV (kg, UCUM, "kg")
        paragraph: para_6991dc46-b243-41eb-b15d-eaf1431185c6
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: EV (122221, DCM, "Thorax diameter, sagittal")
        requirement: U
        units: EV (cm, UCUM, "cm")
        paragraph: para_387cde97-a043-4b66-8b92-5f0c139a6fe6
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: EV (8277-6, LN, "Body Surface Area")
        requirement: MC
        required_if: unknown
        sentence: e76014f3e418
        origin: reading
        units: EV (m2, UCUM, "m2")
        paragraph: para_001b5755-75f1-4b52-9ce2-8097f82af352
        rows:
          - row: "8"
            relationship: INFERRED FROM
            type: CODE
            concept: EV (8278-4, LN, "Body Surface Area Formula")
            requirement: U
            values: BCID 3663
            paragraph: para_e775faf4-da36-4fac-9e85-cc0abd376c97
      - row: "9"
        relationship: CONTAINS
        type: NUM
        concept: EV (60621009, SCT, "Body Mass Index")
        requirement: U
        units: EV (kg/m2, UCUM, "kg/m2")
        paragraph: para_8a38d539-1ec8-439b-8931-0de1287ee9fb
        rows:
          - row: "10"
            relationship: INFERRED FROM
            type: CODE
            concept: EV (121420, DCM, "Equation")
            requirement: U
            values: DT (122265, DCM, "BMI = Wt/Ht^2")
            paragraph: para_1b3a2006-d5dc-4c88-b4b4-e44db760efd1
      - row: "11"
        relationship: CONTAINS
        type: NUM
        concept: EV (8867-4, LN, "Heart Rate")
        requirement: U
        units: EV ({H.B.}/min, UCUM, "BPM")
        paragraph: para_ee5500bf-d01d-45ca-8425-f737de4885b2
      - row: "12"
        relationship: CONTAINS
        type: NUM
        concept: EV (271649006, SCT, "Systolic Blood Pressure")
        requirement: U
        units: DCID 3500
        paragraph: para_28290754-3109-4d4c-b042-ea32dd91db82
      - row: "13"
        relationship: CONTAINS
        type: NUM
        concept: EV (271650006, SCT, "Diastolic Blood Pressure")
        requirement: U
        units: DCID 3500
        paragraph: para_3ecbef0d-b3cd-48f9-87af-5bffc31fc1c6
      - row: "14"
        relationship: CONTAINS
        type: CODE
        concept: DT (8884-9, LN, "Cardiac Rhythm")
        requirement: U
        values: BCID 3415
        paragraph: para_9a4649c6-9993-4c17-a75c-5bd9c8f83629
      - row: "15"
        relationship: CONTAINS
        type: NUM
        concept: EV (248366000, SCT, "Chest Circumference")
        requirement: U
        units: EV (cm, UCUM, "cm")
        paragraph: para_8e2582b3-4433-4589-9e9a-e8a1d77453c7
      - row: "16"
        relationship: CONTAINS
        type: TEXT
        concept: EV (248808008, SCT, "Breast size")
        requirement: U
        paragraph: para_b98f47b0-b146-4624-af3b-47d0bd08908e
      - row: "17"
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        requirement: U
        values: DCID 3202
        paragraph: para_e7da9f86-33af-4c15-aa91-e3e1b5d73af6
      - row: "18"
        relationship: CONTAINS
        type: CODE
        concept: EV (429160000, SCT, "Functional capacity")
        requirement: U
        values: DCID 3719
        paragraph: para_a4345dc1-d008-42f6-b704-fd03ae59ce0c
      - row: "19"
        relationship: CONTAINS
        type: CODE
        concept: EV (429160000, SCT, "Functional capacity")
        requirement: U
        values: DCID 3736
        paragraph: para_afed9957-1ffa-48fc-9ba3-45e577b3acad
      - row: "20"
        relationship: CONTAINS
        type: CODE
        concept: EV (121071, DCM, "Finding")
        vm: 1-n
        requirement: U
        paragraph: para_d2b9e1c7-0bdc-47e3-bf54-d030713d7a14
      - row: "21"
        relationship: CONTAINS
        type: TEXT
        concept: EV (55108-5, LN, "Patient Presentation")
        requirement: U
        paragraph: para_3efe0989-a302-45fd-a5dd-406a150bffba
