# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Imaging Agent Administration Activity
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130237, DCM, "Imaging Agent Administration Activity")
    requirement: M
    paragraph: para_8aa38394-0318-4bab-8011-33a36458715c
    rows:
      - row: "2"
        relationship: CONTAINS
        type: TEXT
        concept: EV (130255, DCM, "Referenced Imaging Agent Identifier")
        requirement: M
        paragraph: para_4179360d-ca19-42dd-81c6-41c80b4c0d63
      - row: "3"
        relationship: CONTAINS
        type: NUM
        concept: EV (122091, DCM, "Volume Administered")
        requirement: M
        units: EV (ml, UCUM, "ml")
        paragraph: para_87ea9df0-b898-4826-8c36-dac5f6f5f5f1
      - row: "4"
        relationship: CONTAINS
        type: NUM
        concept: EV (130208, DCM, "Starting Flow Rate of Administration")
        requirement: MC
        required_if: value_is(row_of("11007", "4"), "130173", "DCM")
        sentence: 1e72c80f8764
        units: EV (ml/s, UCUM, "ml/s")
        paragraph: para_b22bf34d-2f6a-4ff7-9537-add3762c2738
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (130209, DCM, "Ending Flow Rate of administration")
        requirement: MC
        required_if: value_is(row("7"), "130253", "DCM")
        sentence: 2e8876861cda
        units: EV (ml/s, UCUM, "ml/s")
        paragraph: para_f9286d9a-c7bf-4afb-9206-bab26477c340
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: EV (130207, DCM, "Rise Time")
        requirement: UC
        forbidden_if: not concept_is(top, "130227", "DCM") and unknown
        sentence: 405b5b64f175
        units: EV (s, UCUM, "s")
        paragraph: para_d3f40c93-e31c-4d72-839c-7e59ff05e8e5
      - row: "7"
        relationship: CONTAINS
        type: CODE
        concept: EV (130210, DCM, "Bolus Shaping Curve")
        requirement: U
        values: DCID 73
        paragraph: para_e775d277-8816-4bb7-aefd-4ea1c42093ba
        rows:
          - row: "8"
            relationship: HAS PROPERTIES
            type: TEXT
            concept: EV (111002, DCM, "Algorithm Parameters")
            vm: 1-n
            requirement: U
            paragraph: para_d614b57d-18b1-41fb-b93b-1b0bcddfb1c5
      - row: "9"
        relationship: CONTAINS
        type: NUM
        concept: EV (130244, DCM, "Peak Flow Rate in Phase Activity")
        requirement: MC
        required_if: value_is(row_of("11007", "4"), "130173", "DCM") and concept_is(top, "130227", "DCM")
        forbidden_if: not concept_is(top, "130227", "DCM")
        sentence: d42019ddf3e8
        units: EV (ml/s, UCUM, "ml/s")
        paragraph: para_b8212a63-2f2d-4d97-afaa-f3644aac27de
      - row: "10"
        relationship: CONTAINS
        type: NUM
        concept: EV (130245, DCM, "Peak Pressure in Phase Activity")
        requirement: MC
        required_if: value_is(row_of("11007", "4"), "130173", "DCM") and concept_is(top, "130227", "DCM")
        forbidden_if: not concept_is(top, "130227", "DCM")
        sentence: 20d0ca1288d1
        origin: reading
        units: EV (kPa, UCUM, "kPa")
        paragraph: para_b50ce621-f401-4abf-80fc-09f276396dfe
      - row: "11"
        relationship: CONTAINS
        type: NUM
        concept: EV (130205, DCM, "Initial Volume of Imaging Agent in Container")
        requirement: UC
        forbidden_if: not concept_is(top, "130227", "DCM")
        sentence: f85eba023533
        units: EV (ml, UCUM, "ml")
        paragraph: para_189db8b7-0aed-40ab-b1ed-6b8e1eff6d64
      - row: "12"
        relationship: CONTAINS
        type: NUM
        concept: EV (130206, DCM, "Residual Volume of Imaging Agent in Container")
        requirement: UC
        forbidden_if: not concept_is(top, "130227", "DCM")
        sentence: f85eba023533
        units: EV (ml, UCUM, "ml")
        paragraph: para_d285f814-4aaf-4c1c-b04f-2f2caeb10c2f
      - row: "13"
        relationship: CONTAINS
        type: DATETIME
        concept: EV (111526, DCM, "DateTime Started")
        requirement: MC
        required_if: concept_is(top, "130227", "DCM")
        forbidden_if: not concept_is(top, "130227", "DCM")
        sentence: fcceb2d84d8a
        paragraph: para_940f93d0-d0d0-44c5-9f49-8768885dfcf7
      - row: "14"
        relationship: CONTAINS
        type: NUM
        concept: EV (C0449238, UMLS, "Duration")
        requirement: MC
        required_if: concept_is(top, "130227", "DCM")
        sentence: 273b3ae2436c
        units: EV (s, UCUM, "s")
        paragraph: para_cf8a062c-812c-4d9a-9027-dd909883a804
