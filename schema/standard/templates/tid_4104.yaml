# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Chest CAD Single Image Finding
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (111059, DCM, "Single Image Finding")
    requirement: M
    values: DCID 6101
    paragraph: para_d71b9175-ec00-4eec-a9c3-250a3c8f81b6
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (112024, DCM, "Single Image Finding Modifier")
        requirement: U
        values: DCID 6102
        paragraph: para_83727c98-c059-4ca6-a96c-9900ea7731ce
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: TEXT
        concept: EV (112050, DCM, "Anatomic Identifier")
        requirement: U
        paragraph: para_71c548d5-eccb-40d7-900a-57c3d61b9cc0
      - row: "4"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (112003, DCM, "Associated Chest Component")
        requirement: MC
        required_if: value_is(row("1"), "112005", "DCM")
        forbidden_if: not value_is(row("1"), "112005", "DCM")
        sentence: 9fd0afa951db
        values: DCID 6100
        paragraph: para_b66dbc09-77d2-49eb-99bc-1397df4ddffd
      - row: "5"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (112037, DCM, "Non-lesion Modifier")
        requirement: UC
        forbidden_if: not value_is(row("1"), "111102", "DCM")
        sentence: dcc0f374408a
        values: DCID 6139
        paragraph: para_d6417731-0d5e-4ed8-a81e-915a80b10485
      - row: "6"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (111056, DCM, "Rendering Intent")
        requirement: M
        values: DCID 6034
        paragraph: para_29685d2c-f8d8-448e-a08d-696fc5a704de
        rows:
          - row: "7"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (111071, DCM, "CAD Operating Point")
            requirement: UC
            forbidden_if: not value_is(row("6"), "111151", "DCM") or absent(row_of("4023", "1")) or unknown
            sentence: e0e87eb22ad1
            origin: reading
            paragraph: para_d3229abc-1734-41a8-89eb-c7e1a7529bdd
      - row: "8"
        relationship: HAS OBS CONTEXT
        include: "4108"
        requirement: U
        paragraph: para_a6e8c5ad-ceef-426f-af89-7ae441259ec9
      - row: "9"
        relationship: HAS OBS CONTEXT
        type: CODE
        concept: EV (112016, DCM, "Baseline Category")
        requirement: U
        values: DCID 6145
        paragraph: para_1b2607b9-f40e-44ee-9a45-c9ecc90ec4fd
      - row: "10"
        relationship: HAS OBS CONTEXT
        include: "4022"
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: 2972cf77a819
        origin: reading
        paragraph: para_f2d61f1f-3b1c-40bc-bb0a-d62be9b74177
      - row: "11"
        relationship: HAS OBS CONTEXT
        include: "4019"
        requirement: M
        paragraph: para_a89dab49-3485-418e-a526-205eeb5fb0e3
      - row: "12"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (111012, DCM, "Certainty of Finding")
        requirement: U
        units: EV (%, UCUM, "Percent")
        checks:
          - require: this.NumericValue >= 0 and this.NumericValue <= 100
            sentence: 43dc8501244c
        paragraph: para_42c74ed7-6bc0-465d-ad81-e63d799a4eac
      - row: "13"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (111058, DCM, "Selected Region Description")
        requirement: MC
        required_if: value_is(row("1"), "111099", "DCM")
        forbidden_if: not value_is(row("1"), "111099", "DCM")
        sentence: 7bd5d411bd89
        paragraph: para_e758c3b2-d73d-4d08-9d0e-6a1fe51e6def
      - row: "14"
        relationship: HAS PROPERTIES
        include: "4107"
        requirement: MC
        required_if: not value_is(row("1"), "111101", "DCM")
        sentence: 3ff6d0796eb2
        paragraph: para_ada5aeaf-a1d1-48ab-895d-58f2614c20bb
      - row: "15"
        relationship: HAS PROPERTIES
        include: "1400"
        vm: 1-n
        requirement: U
        paragraph: para_3791fedf-d054-4fba-9ce7-121743ccd1c9
      - row: "16"
        relationship: HAS PROPERTIES
        include: "1401"
        vm: 1-n
        requirement: U
        paragraph: para_cf08c735-4860-4105-b8a7-7da2476700c0
      - row: "17"
        relationship: HAS PROPERTIES
        include: "1402"
        vm: 1-n
        requirement: U
        paragraph: para_29de6451-21cd-437c-8f45-28f3ce8c3856
      - row: "18"
        relationship: HAS PROPERTIES
        include: "4105"
        requirement: U
        paragraph: para_28c77c05-afbd-4f3e-9561-786e5ef4942f
      - row: "19"
        relationship: INFERRED FROM
        type: IMAGE
        requirement: MC
        required_if: value_is(row("1"), "111101", "DCM") and absent(row("20", "21"))
        forbidden_if: not (value_is(row("1"), "111101", "DCM") and absent(row("20", "21")))
        sentence: 8327be5b4dcd
        paragraph: para_05479108-8898-4ed0-a6cc-74dae750fa10
      - row: "20"
        relationship: INFERRED FROM
        by_reference: true
        type: IMAGE
        requirement: MC
        required_if: value_is(row("1"), "111101", "DCM") and absent(row("19", "21"))
        forbidden_if: not (value_is(row("1"), "111101", "DCM") and absent(row("19", "21")))
        sentence: 321c4dcb2002
        paragraph: para_006951f2-8757-4312-add3-2a1ae37b97ee
      - row: "21"
        relationship: INFERRED FROM
        type: SCOORD
        concept: EV (111030, DCM, "Image Region")
        vm: 1-n
        requirement: MC
        required_if: value_is(row("1"), "111101", "DCM") and absent(row("19", "20"))
        forbidden_if: not (value_is(row("1"), "111101", "DCM") and absent(row("19", "20")))
        sentence: 7a264a440374
        paragraph: para_57b21283-339e-4703-971f-0c92bac86adb
        rows:
          - row: "22"
            relationship: SELECTED FROM
            type: IMAGE
            requirement: MC
            required_if: absent(row("23"))
            forbidden_if: present(row("23"))
            sentence: 71235c551ceb
            paragraph: para_88d85231-db04-419f-a245-1b2e0b1acddd
          - row: "23"
            relationship: SELECTED FROM
            by_reference: true
            type: IMAGE
            requirement: MC
            required_if: absent(row("22"))
            forbidden_if: present(row("22"))
            sentence: 1b88b04c7b87
            paragraph: para_6d632a36-926e-4133-bfa5-1b5b8f56efb9
      - row: "24"
        relationship: HAS PROPERTIES
        include: "4014"
        requirement: MC
        required_if: value_is(row("1"), "111101", "DCM")
        forbidden_if: not value_is(row("1"), "111101", "DCM")
        sentence: 474bdc03160b
        arguments:
          QualityFinding: DCID 6135
          QualityStandard: DCID 6136
        paragraph: para_4dc6c393-007a-4a50-97e3-ede60e14be10
