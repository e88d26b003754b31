# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Absolute Values of Ventricular Measurements
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (122608, DCM, "Absolute Values Of Ventricular Measurements")
    requirement: M
    paragraph: para_aa90fdd7-f4b3-4535-b34b-4e7ae138a7fb
    rows:
      - row: "2"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 3833
          ModType: DT (122670, DCM, "Papillary Muscle Included/Excluded")
          ModValue: DCID 3821
          Method: DCID 3807
          Units: DT (%, UCUM, "%")
        paragraph: para_b56bfcc1-efb4-4c7d-8488-8fcf65563f91
      - row: "3"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: DCID 3835
          ModType: DT (122670, DCM, "Papillary Muscle Included/Excluded")
          ModValue: DCID 3821
          Units: DT (ml, UCUM, "ml")
        paragraph: para_44f955c8-32a6-49ce-9ffd-c494db00f5d8
      - row: "4"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (82799009, SCT, "Cardiac Output")
          ModType: DT (122670, DCM, "Papillary Muscle Included/Excluded")
          ModValue: DCID 3821
          Units: DT (l/min, UCUM, "l/min")
        paragraph: para_ac0dd645-8e10-409c-a592-50ce4b514c04
      - row: "5"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: EV (122447, DCM, "Wall Mass")
          ModType: DT (122670, DCM, "Papillary Muscle Included/Excluded")
          ModValue: DCID 3821
          Units: DT (g, UCUM, "g")
        paragraph: para_c54c6e39-6f12-4a6b-b022-39a703858b8a
        rows:
          - row: "6"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (272518008, SCT, "Cardiac Cycle Point")
            requirement: U
            values: DCID 12233
            paragraph: para_d4523014-6c33-4e9d-a0df-cbefa977e3c6
      - row: "7"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122616, DCM, "Peak Ejection Rate")
          Units: DT (ml/s, UCUM, "ml/s")
        paragraph: para_50cb9208-4f95-43c0-a2df-080426a8b0d0
      - row: "8"
        relationship: CONTAINS
        type: NUM
        concept: EV (122617, DCM, "Peak Ejection Time")
        requirement: U
        units: EV (s, UCUM, "s")
        paragraph: para_21ece063-a35f-4982-a0fa-387b8971ea1e
        rows:
          - row: "9"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (122611, DCM, "Reference Point")
            requirement: M
            values: EV (416190007, SCT, "End-Diastolic")
            paragraph: para_d8882681-d298-4ff0-a091-6255b77d1b0d
      - row: "10"
        relationship: CONTAINS
        include: "300"
        requirement: U
        arguments:
          Measurement: EV (122618, DCM, "Peak Filling Rate")
          Units: DT (ml/s, UCUM, "ml/s")
        paragraph: para_a47a0926-482e-4b7b-8ae6-1f9d29610de3
      - row: "11"
        relationship: CONTAINS
        type: NUM
        concept: EV (122619, DCM, "Peak Filling Time")
        requirement: U
        units: DT (s, UCUM, "s")
        paragraph: para_49040331-2c10-4a28-b8f7-d4eb08fd1467
        rows:
          - row: "12"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (122611, DCM, "Reference Point")
            requirement: M
            values: DT (109070, DCM, "End-Systolic")
            paragraph: para_2cc111e4-4ff5-4179-be14-56c5969cdf18
