# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Imaging Agent Administration Phase
extensible: true
ordered: false
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (130202, DCM, "Imaging Agent Administration Phase")
    requirement: M
    paragraph: para_8b8936ca-f24b-4d9e-b3ee-7fbc8d0f2cdc
    rows:
      - row: "2"
        relationship: CONTAINS
        type: TEXT
        concept: EV (130203, DCM, "Imaging Agent Administration Phase Identifier")
        requirement: M
        paragraph: para_747a40f4-439b-4abe-875e-3d7f343a9dec
      - row: "3"
        relationship: CONTAINS
        type: UIDREF
        concept: EV (130261, DCM, "Imaging Agent Administration Performed Phase UID")
        requirement: MC
        required_if: concept_is(top, "130227", "DCM")
        forbidden_if: not concept_is(top, "130227", "DCM")
        sentence: fcceb2d84d8a
        paragraph: para_b54738c0-abb3-45c1-b63b-6794b6771a79
      - row: "4"
        relationship: CONTAINS
        type: CODE
        concept: EV (130204, DCM, "Imaging Agent Administration Phase Type")
        requirement: MC
        required_if: value_is(row_of("11007", "4"), "130173", "DCM")
        sentence: 1e72c80f8764
        values: DCID 62
        paragraph: para_d47e9308-3df0-4433-a948-7248d17d1b63
      - row: 4a
        relationship: CONTAINS
        type: CODE
        concept: EV (130265, DCM, "Imaging Agent Administration Phase with Manual Hold")
        requirement: UC
        forbidden_if: not (concept_is(top, "130227", "DCM") and value_is(row_of("11007", "4"), "130173", "DCM"))
        sentence: a522e1bdc458
        values: DCID 231
        paragraph: para_b2cd4509-82ac-4160-9c41-e2423f0662ad
      - row: "5"
        relationship: CONTAINS
        include: "11003"
        vm: 1-n
        requirement: MC
        required_if: value_is(row_of("11007", "4"), "130173", "DCM")
        sentence: 1e72c80f8764
        paragraph: para_940ffa81-1de8-4e2a-a82a-dcacf285348c
      - row: "6"
        relationship: CONTAINS
        type: NUM
        concept: EV (130240, DCM, "Total Phase Volume Administered")
        requirement: M
        units: EV (ml, UCUM, "ml")
        paragraph: para_7ac0725a-77c2-431f-957b-b93f006d42bf
      - row: "7"
        relationship: CONTAINS
        type: DATETIME
        concept: EV (111526, DCM, "DateTime Started")
        requirement: MC
        required_if: concept_is(top, "130227", "DCM")
        forbidden_if: not concept_is(top, "130227", "DCM")
        sentence: fcceb2d84d8a
        paragraph: para_2d180f8f-c75b-421f-b7df-8eae7e0bf057
      - row: "8"
        relationship: CONTAINS
        type: NUM
        concept: EV (C0449238, UMLS, "Duration")
        requirement: MC
        required_if: concept_is(top, "130227", "DCM") and value_is(row_of("11007", "4"), "130173", "DCM")
        sentence: f7cab285b147
        units: EV (s, UCUM, "s")
        paragraph: para_c8c8f8c4-7553-48da-8568-d9310ec01ded
      - row: "9"
        relationship: CONTAINS
        type: TEXT
        concept: EV (130264, DCM, "IImaging Agent Administration Injector Phase Identifier")
        requirement: MC
        required_if: concept_is(top, "130227", "DCM") and value_is(row_of("11007", "4"), "130173", "DCM")
        forbidden_if: not (concept_is(top, "130227", "DCM") and value_is(row_of("11007", "4"), "130173", "DCM"))
        sentence: 2f7ad9aad1b4
        paragraph: para_79c6e270-3ed7-4701-b2c9-3a02f739928f
