# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: NM/PET Protocol Context
extensible: true
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (349358000, SCT, "Radiopharmaceutical agent")
    requirement: M
    values:
      - BCID 25
      - BCID 4021
    paragraph: para_3d90779a-2124-4dfb-96d2-7e61a852f6fd
    rows:
      - row: "2"
        type: CODE
        concept: EV (89457008, SCT, "Radionuclide")
        requirement: U
        values:
          - BCID 18
          - BCID 4020
        paragraph: para_b14aebaa-3b67-465e-864a-bc04d108ee36
      - row: "3"
        type: UIDREF
        concept: EV (113503, DCM, "Radiopharmaceutical Administration Event UID")
        requirement: U
        paragraph: para_70ed3baa-5d1b-4bde-a102-3d5a81b99c84
      - row: "4"
        type: DATETIME
        concept: EV (123003, DCM, "Radiopharmaceutical Start DateTime")
        requirement: U
        paragraph: para_c5742db2-237e-42b2-8145-f25e05e0f7e9
      - row: "5"
        type: DATETIME
        concept: EV (123004, DCM, "Radiopharmaceutical Stop DateTime")
        requirement: U
        paragraph: para_17ec2b0d-c0bb-4115-a903-d19b6785a96b
      - row: "6"
        type: NUMERIC
        concept: EV (123005, DCM, "Radiopharmaceutical Volume")
        requirement: U
        units: DT (cm3, UCUM, "cm3")
        paragraph: para_c5f25a53-1951-44a0-9260-47c2d2eff860
      - row: "7"
        type: NUMERIC
        concept: EV (123006, DCM, "Radionuclide Total Dose")
        requirement: U
        units: DT (Bq, UCUM, "Bq")
        paragraph: para_b554b14f-ebca-4564-9250-cfb0705c62f3
      - row: "8"
        type: NUMERIC
        concept: EV (123007, DCM, "Radiopharmaceutical Specific Activity")
        requirement: U
        units: DT (Bq/mol, UCUM, "Bq/mol")
        paragraph: para_70bc8d33-3ff0-4aa6-b271-c8c13227a3e4
      - row: "9"
        type: CODE
        concept: EV (410675002, SCT, "Route of Administration")
        requirement: U
        values: BCID 11
        paragraph: para_9cd03f66-7b0b-48a3-a346-0e9d041ef471
      - row: "10"
        type: NUMERIC
        concept: EV (123009, DCM, "Radionuclide Syringe Counts")
        requirement: U
        units: DT ({counts}/s, UCUM, "counts/s")
        paragraph: para_d110d551-e3ff-4f37-9d3f-162fb69007f9
      - row: "11"
        type: NUMERIC
        concept: EV (123010, DCM, "Radionuclide Residual Syringe Counts")
        requirement: U
        units: DT ({counts}/s, UCUM, "counts/s")
        paragraph: para_a32ede7f-d362-4033-8d5e-3a6029bd7ede
  - row: "12"
    type: NUMERIC
    concept: EV (14749-6, LN, "Glucose")
    requirement: U
    units: EV (mmol/l, UCUM, "mmol/l")
    paragraph: para_a3ec1264-4ce8-438a-8d0a-7d37e13f1add
    rows:
      - row: "13"
        type: DATE
        concept: EV (127857, DCM, "Glucose Measurement Date")
        requirement: MC
        required_if: present(row("12")) and absent(row("12").ObservationDateTime)
        forbidden_if: not (present(row("12")) and absent(row("12").ObservationDateTime))
        sentence: 30f702fc988a
        paragraph: para_fd3f72f6-c330-40c5-82b6-be794c31bdd3
      - row: "14"
        type: TIME
        concept: EV (127858, DCM, "Glucose Measurement Time")
        requirement: MC
        required_if: present(row("12")) and absent(row("12").ObservationDateTime)
        forbidden_if: not (present(row("12")) and absent(row("12").ObservationDateTime))
        sentence: 30f702fc988a
        paragraph: para_cfcf8593-aace-4125-a60d-a88c88f7d221
