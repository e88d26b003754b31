# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Vascular Lesion
extensible: true
ordered: true
rows:
  - row: "1"
    relationship: CONTAINS
    type: CONTAINER
    concept: EV (300577008, SCT, "Lesion Finding")
    requirement: M
    paragraph: para_f3eda2e2-3a68-4d21-9fae-ed34ac00f92c
    rows:
      - row: "2"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121151, DCM, "Lesion Identifier")
        requirement: M
        paragraph: para_be5fea1c-6b82-473e-84ee-380f984d5352
      - row: "3"
        relationship: CONTAINS
        include: "3909"
        vm: 1-n
        requirement: U
        paragraph: para_d62afea7-3fbb-4be9-a710-25729a36b734
      - row: "4"
        relationship: CONTAINS
        type: TEXT
        concept: EV (121106, DCM, "Comment")
        vm: 1-n
        requirement: U
        paragraph: para_ec5214de-441b-42b4-8f44-d703caef40c8
      - row: "5"
        relationship: CONTAINS
        type: NUM
        concept: EV (122337, DCM, "Relative Position")
        requirement: U
        units: EV (mm, UCUM, "mm")
        paragraph: para_103edc48-17b4-4fbe-8478-8e0c02cf10ae
        rows:
          - row: "6"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (122340, DCM, "Fiducial Feature")
            requirement: M
            values: DCID 3837
            paragraph: para_bf03bff0-d019-4178-8e9e-e7b48ab00ec3
      - row: "7"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: EV (397413000, SCT, "Vessel Lumen Diameter")
          Derivation: DCID 3838
          FindingSite: DCID 3486
          Units: DT (mm, UCUM, "mm")
        paragraph: para_0a763686-eb02-42e4-aca2-121291aa589e
      - row: "8"
        relationship: CONTAINS
        include: "300"
        vm: 1-n
        requirement: U
        arguments:
          Measurement: EV (397415007, SCT, "Vessel Lumen Cross-Sectional Area")
          Derivation: DCID 3838
          FindingSite: DCID 3486
          Units: DT (mm2, UCUM, "mm2")
        paragraph: para_9d4e93ba-e14a-4e82-ac66-3458c1701f16
      - row: "9"
        relationship: CONTAINS
        type: CODE
        concept: EV (116676008, SCT, "Associated Morphology")
        vm: 1-n
        requirement: M
        values: DCID 3810
        paragraph: para_934ca0ef-ad61-46a6-a464-f80f80aa7e46
        rows:
          - row: "10"
            include: "3909"
            vm: 1-n
            requirement: U
            paragraph: para_8152f174-655d-4e5d-8bda-e1ec3e94df3e
          - row: "11"
            relationship: HAS PROPERTIES
            type: TEXT
            concept: EV (121106, DCM, "Comment")
            vm: 1-n
            requirement: U
            paragraph: para_d709b7d6-c9b6-4b4b-8cb8-a1020075ed7c
          - row: "12"
            include: "3911"
            requirement: MC
            required_if: value_is(row("9"), "1522000", "SCT")
            forbidden_if: not value_is(row("9"), "1522000", "SCT")
            sentence: d21c7f97d2de
            paragraph: para_fdd59636-3acc-44b3-bf14-56dd8b574cec
          - row: "13"
            include: "3912"
            requirement: MC
            required_if: value_is(row("9"), "415582006", "SCT")
            forbidden_if: not value_is(row("9"), "415582006", "SCT")
            sentence: 7abfaaacd74f
            paragraph: para_daa9c567-5b9b-41f3-9f55-280ed6ac2257
          - row: "14"
            include: "3913"
            requirement: MC
            required_if: value_is(row("9"), "85659009", "SCT")
            forbidden_if: not value_is(row("9"), "85659009", "SCT")
            sentence: 4dd681dca9dc
            paragraph: para_2fee2063-662b-449c-a2a2-aa58f5052dd0
          - row: "15"
            include: "3914"
            requirement: MC
            required_if: value_is(row("9"), "710864009", "SCT")
            forbidden_if: not value_is(row("9"), "710864009", "SCT")
            sentence: 354e41b5bfca
            paragraph: para_a83233ad-2e92-488d-8449-c366de0e3587
          - row: "16"
            relationship: HAS PROPERTIES
            type: CODE
            concept: EV (116676008, SCT, "Associated Morphology")
            requirement: MC
            required_if: value_is(row("9"), "107671003", "SCT")
            forbidden_if: not value_is(row("9"), "107671003", "SCT")
            sentence: 2e74d7629ed9
            values: DCID 3817
            paragraph: para_0136f240-672b-4785-aea9-024f529c709a
          - row: "17"
            include: "3915"
            requirement: MC
            required_if: value_is(row("9"), "26036001", "SCT")
            forbidden_if: not value_is(row("9"), "26036001", "SCT")
            sentence: e78457d3c605
            paragraph: para_b8c66213-cf4e-4166-bd5a-1a66941bac53
          - row: "18"
            include: "3916"
            requirement: MC
            required_if: value_is(row("9"), "65818007", "SCT")
            forbidden_if: not value_is(row("9"), "65818007", "SCT")
            sentence: 74079b861914
            paragraph: para_76785d72-3a5f-4f1b-820c-ee81632a47d3
