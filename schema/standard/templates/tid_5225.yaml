# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Cardiac Ultrasound Fetal Characteristics
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (125015, DCM, "Fetus Characteristics")
    requirement: M
    paragraph: para_70ffdf7c-0d0d-49b4-98da-1465ee0c7fd7
    rows:
      - row: "2"
        relationship: HAS OBS CONTEXT
        include: "1008"
        requirement: MC
        required_if: invocations() > 1 and unknown
        sentence: 0190e00195e4
        paragraph: para_f0a34ab8-5784-4902-a83e-53ea25320bd2
      - row: "3"
        relationship: CONTAINS
        type: NUM
        concept: EV (18185-9, LN, "Gestational Age")
        requirement: U
        units: DCID 7456
        paragraph: para_18540786-ca63-45be-a266-67dbf963295c
      - row: "4"
        relationship: CONTAINS
        type: DATE
        concept: EV (11778-8, LN, "EDD")
        requirement: U
        paragraph: para_635f92a5-f5ae-442b-9caa-5f6574e577cb
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (8867-4, LN, "Heart Rate")
        requirement: U
        paragraph: para_242cc7b3-2066-4b5e-8479-9c2c47583cdd
