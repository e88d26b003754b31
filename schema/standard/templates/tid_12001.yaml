# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Ultrasound Patient Characteristics
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (121118, DCM, "Patient Characteristics")
    requirement: M
    paragraph: para_47fec806-fe9c-402a-a0bc-f34109226624
    rows:
      - row: "2"
        relationship: CONTAINS
        type: NUM
        concept: EV (121033, DCM, "Subject Age")
        requirement: U
        units: DCID 7456
        paragraph: para_27adebc3-a6b4-4200-9f99-d6b4d03ac239
      - row: "3"
        relationship: CONTAINS
        type: CODE
        concept: EV (121032, DCM, "Subject Sex")
        requirement: U
        values: DCID 7455
        paragraph: para_e41e6ded-826d-412c-9615-95e494632180
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: EV (8302-2, LN, "Patient Height")
        requirement: U
        units: EV (cm, UCUM, "cm")
        paragraph: para_76690716-e737-4d5d-9e9f-e8e5c5b2a2ce
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (29463-7, LN, "Patient Weight")
        requirement: U
        units: EV (kg, UCUM, "kg")
        paragraph: para_0c088a28-c477-411e-9753-d3cbcddccfff
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: EV (113550, DCM, "Fasting Duration")
        requirement: U
        units: EV (h, UCUM, "hours")
        paragraph: para_99ea47a6-9231-4638-b7dc-f7ec1e3e7c13
      - row: "7"
        relationship: CONTAINS
        type: TEXT
        concept: EV (113552, DCM, "Recent Physical Activity")
        requirement: U
        paragraph: para_3f379ba7-9f15-4175-a7c9-725808c6b162
      - row: "8"
        relationship: CONTAINS
        type: NUM
        concept: EV (8867-4, LN, "Heart Rate")
        requirement: U
        units: EV ({H.B.}/min, UCUM, "BPM")
        paragraph: para_8e0f62ab-7b2e-402c-aaef-5f3d93ec37a6
      - row: "9"
        relationship: CONTAINS
        type: NUM
        concept: EV (271649006, SCT, "Systolic Blood Pressure")
        requirement: U
        units: EV (mm[Hg], UCUM, "mmHg")
        paragraph: para_eb14bae9-f09b-4ef2-a575-1971c386b3cd
      - row: "10"
        relationship: CONTAINS
        type: NUM
        concept: EV (271650006, SCT, "Diastolic Blood Pressure")
        requirement: U
        units: EV (mm[Hg], UCUM, "mmHg")
        paragraph: para_dc74df59-ee75-4ead-97b0-75f19df5a05c
      - row: "11"
        relationship: CONTAINS
        type: CODE
        concept: EV (260905004, SCT, "Condition")
        vm: 1-n
        requirement: U
        values: BCID 12323
        paragraph: para_e5ce6331-dd5d-41cc-9936-7d1e84182e92
      - row: "12"
        relationship: CONTAINS
        include: "3923"
        requirement: U
        paragraph: para_a6f3ccb1-62c4-414c-8fe9-fa7edb0b830a
      - row: "13"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        requirement: U
        paragraph: para_949f4392-c862-4350-9827-17d158e11e2b
