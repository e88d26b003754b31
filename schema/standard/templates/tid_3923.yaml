# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: BSA-Normalized Ventricular Measurements
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (122609, DCM, "Normalized values of ventricular measurements")
    requirement: M
    paragraph: para_db7ca1d4-0d07-4d5f-a697-255f5181c841
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121425, DCM, "Index")
        requirement: M
        values: DT (8277-6, LN, "Body Surface Area")
        paragraph: para_ba3fbb26-5659-4cc0-8b28-2828ff363a7e
      - row: "3"
        relationship: CONTAINS
        include: "300"
        requirement: M
        arguments:
          Measurement: EV (8277-6, LN, "Body Surface Area")
          Units: DT (m2, UCUM, "m2")
        paragraph: para_fa2d254d-f2ef-4a79-b723-2f1da9b064d4
        rows:
          - row: "4"
            relationship: INFERRED FROM
            type: CODE
            concept: EV (8278-4, LN, "Body Surface Area Formula")
            requirement: U
            values: BCID 3663
            paragraph: para_45c00ee8-33ac-48fe-87e1-f6ea7134661b
      - row: "5"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 3835
          ModType: EV (121425, DCM, "Index")
          ModValue: DT (8277-6, LN, "Body Surface Area")
          Units: DT (ml/m2, UCUM, "ml/m2")
        paragraph: para_c35ef3a5-7174-473a-8247-8ddc0235cadb
      - row: "6"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (54993008, SCT, "Cardiac Index")
          Units: DT (ml/min/m2, UCUM, "(ml/min) /m2")
        paragraph: para_4386f105-86ea-461f-a5b6-0edff8eaad2c
      - row: "7"
        relationship: CONTAINS
        include: "300"
        vm: 1-2
        requirement: U
        arguments:
          Measurement: EV (122447, DCM, "Wall Mass")
          ModType: EV (121425, DCM, "Index")
          ModValue: DT (8277-6, LN, "Body Surface Area")
          Units: DT (g/m2, UCUM, "g/m2")
        paragraph: para_62d16635-48f1-45e2-9532-558167358b8f
        rows:
          - row: "8"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: DT (122670, DCM, "Papillary Muscle Included/Excluded")
            requirement: U
            values: DCID 3821
            paragraph: para_f7b3c189-016d-48ff-8551-14ac31d13e2f
      - row: "9"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122618, DCM, "Peak Filling Rate")
          ModType: EV (121425, DCM, "Index")
          ModValue: DT (8277-6, LN, "Body Surface Area")
          Units: DT (ml/s/m2, UCUM, "(ml/s) /m2")
        paragraph: para_721f11aa-e6d3-4905-aa9d-dc32ca92d583
      - row: "10"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (70822001, SCT, "Peak Cardiac Ejection Fraction")
          ModType: EV (121425, DCM, "Index")
          ModValue: DT (8277-6, LN, "Body Surface Area")
          Units: DT (%/m2, UCUM, "%/m2")
        paragraph: para_d4bfd7e4-368c-4c0f-94cd-f0178fa4ff1a
