# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Imaging Agent Administration Patient Characteristics
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (121118, DCM, "Patient Characteristics")
    requirement: M
    paragraph: para_60cab8fe-e4e0-41b4-8a19-ad06d6abc266
    rows:
      - row: "2"
        relationship: CONTAINS
        type: CODE
        concept: EV (109054, DCM, "Patient state")
        vm: 1-n
        requirement: U
        values:
          - DCID 10045
          - DCID 64
        paragraph: para_cb6fefb1-fd62-4393-8537-590a00291efd
      - row: "3"
        relationship: CONTAINS
        type: NUM
        concept: EV (121033, DCM, "Subject Age")
        requirement: U
        units: DCID 7456
        paragraph: para_49e4dae4-f028-4463-b97e-e45dcfb7b23a
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (121032, DCM, "Subject Sex")
        requirement: U
        values: DCID 7455
        paragraph: para_462c320b-c272-46db-b250-0b5a2a636463
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (8302-2, LN, "Patient Height")
        requirement: U
        units: EV (cm, UCUM, "cm")
        paragraph: para_1c49f623-e6b8-432c-b508-0ee491683758
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: EV (29463-7, LN, "Patient Weight")
        requirement: U
        units: EV (kg, UCUM, "kg")
        paragraph: para_f3c2fab1-2a89-476f-9c9e-8d7ec9289f3e
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: EV (8277-6, LN, "Body Surface Area")
        requirement: U
        units: EV (m2, UCUM, "m^2")
        paragraph: para_992793b6-5431-4239-b22a-1ab9be2d20ca
        rows:
          - row: "8"
            relationship: INFERRED FROM
            type: CODE
            concept: EV (8278-4, LN, "Body Surface Area Formula")
            requirement: U
            values: BCID 3663
            paragraph: para_20fc1473-28de-479e-a32c-11737eb858b5
      - row: "9"
        relationship: CONTAINS
        type: NUM
        concept: EV (60621009, SCT, "Body Mass Index")
        requirement: U
        units: EV (kg/m2, UCUM, "kg/m^2")
        paragraph: para_39c80688-b092-4edf-922c-842b8ed9b3aa
        rows:
          - row: "10"
            relationship: INFERRED FROM
            type: CODE
            concept: EV (121420, DCM, "Equation")
            requirement: U
            values: DT (122265, DCM, "BMI = Wt/Ht^2")
            paragraph: para_43f8629e-a87b-4803-894b-200b4cfe9998
      - row: "11"
        relationship: CONTAINS
        type: NUM
        concept: EV (14749-6, LN, "Glucose")
        requirement: U
        units: EV (mmol/l, UCUM, "mmol/l")
        paragraph: para_c4335b4a-0f0b-4762-a60d-7e5ac286d128
      - row: "12"
        relationship: CONTAINS
        type: NUM
        concept: EV (113550, DCM, "Fasting Duration")
        requirement: U
        units: DT (h, UCUM, "hours")
        paragraph: para_0da1d196-798a-4fb6-b7eb-68dec4e271db
      - row: "13"
        relationship: CONTAINS
        type: NUM
        concept: EV (113551, DCM, "Hydration Volume")
        requirement: U
        units: DT (ml, UCUM, "ml")
        paragraph: para_0fe7dcb5-1759-44ef-aa6a-a4fbf41df316
      - row: "14"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113552, DCM, "Recent Physical Activity")
        requirement: U
        paragraph: para_4fa7c2d6-804d-4438-87af-fe19946e2e7b
      - row: "15"
        relationship: CONTAINS
        type: NUM
        concept: EV (2160-0, LN, "Serum Creatinine")
        requirement: U
        units: DT (mg/dl, UCUM, "mg/dl")
        paragraph: para_cea4c1d5-e37a-4f03-afc9-c900aa7d3e0b
      - row: "16"
        relationship: CONTAINS
        type: NUM
        concept: EV (80274001, SCT, "Glomerular Filtration Rate")
        vm: 1-n
        requirement: U
        units: DT (ml/min{1.73_m2}, UCUM, "ml/min/1.73m2")
        paragraph: para_fbcfb03f-0f74-4f5a-9217-0f05be02fdcb
        rows:
          - row: "17"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (370129005, SCT, "Measurement Method")
            requirement: U
            values: DCID 10047
            paragraph: para_8ed482a0-b674-4c2c-9cfe-62785f379692
          - row: "18"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (121050, DCM, "Equivalent meaning of concept name")
            requirement: M
            values: DCID 10046
            paragraph: para_34b2e4c5-3940-4ec0-a555-35f27bd7c68a
