# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Colon CAD Single Image Finding
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (111059, DCM, "Single Image Finding")
    requirement: M
    values: DCID 6201
    paragraph: para_fec34f98-d71a-487c-8328-07923d2df577
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (112024, DCM, "Single Image Finding Modifier")
        requirement: U
        values: DCID 6202
        paragraph: para_b06b8a73-e4d6-45f4-8ab4-083a6073cd90
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (111056, DCM, "Rendering Intent")
        requirement: M
        values: DCID 6034
        paragraph: para_a487c9d8-8dca-4818-b58f-f503595c8ff0
        rows:
          - row: "4"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (111071, DCM, "CAD Operating Point")
            requirement: UC
            forbidden_if: not value_is(row("3"), "111151", "DCM") or absent(row_of("4023", "1")) or unknown
            sentence: 4ec503668d63
            origin: reading
            paragraph: para_5aeab3d0-a9bc-4d6f-a8b8-5d2dacc0fbc7
      - row: "5"
        relationship: HAS OBS CONTEXT
        include: "4108"
        requirement: U
        paragraph: para_9bb7e7c0-3077-48d7-b6c4-98edbdd8adae
      - row: "6"
        relationship: HAS OBS CONTEXT
        include: "4022"
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: 2972cf77a819
        origin: reading
        paragraph: para_c71b1cf2-2de3-4cef-a59f-fe4ede46a98a
      - row: "7"
        relationship: HAS OBS CONTEXT
        include: "4019"
        requirement: M
        paragraph: para_69158891-3805-47e1-9f8f-ab8fb9757770
      - row: "8"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (111012, DCM, "Certainty of Finding")
        requirement: U
        units: EV (%, UCUM, "Percent")
        checks:
          - require: this.NumericValue >= 0 and this.NumericValue <= 100
            sentence: 43dc8501244c
        paragraph: para_82a57480-f518-4969-a3e9-a379073ca10d
      - row: "9"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (111058, DCM, "Selected Region Description")
        requirement: MC
        required_if: value_is(row("1"), "111099", "DCM")
        forbidden_if: not value_is(row("1"), "111099", "DCM")
        sentence: 7bd5d411bd89
        paragraph: para_e996dd01-fbd4-480d-bfb4-0d6521bf4f9b
      - row: "10"
        relationship: HAS PROPERTIES
        include: "4129"
        requirement: MC
        required_if: not value_is(row("1"), "111101", "DCM")
        sentence: 3ff6d0796eb2
        paragraph: para_9f18c0fa-9312-4648-9b49-0d8adfdf08ff
      - row: "11"
        relationship: HAS PROPERTIES
        include: "4128"
        requirement: U
        paragraph: para_a23d444f-66b1-4f72-a3b5-d46084e605e9
      - row: "12"
        relationship: INFERRED FROM
        type: IMAGE
        requirement: MC
        required_if: value_is(row("1"), "111101", "DCM") and absent(row("13"))
        forbidden_if: not (value_is(row("1"), "111101", "DCM") and absent(row("13")))
        sentence: 6f61b9ac5b8e
        paragraph: para_3a59aca8-6466-4b3c-842d-74855fd05636
      - row: "13"
        relationship: INFERRED FROM
        type: SCOORD
        concept: EV (111030, DCM, "Image Region")
        vm: 1-n
        requirement: MC
        required_if: value_is(row("1"), "111101", "DCM") and absent(row("12"))
        forbidden_if: not (value_is(row("1"), "111101", "DCM") and absent(row("12")))
        sentence: 5bc4e6847b01
        paragraph: para_a83f263d-5e2b-4e43-aa48-2949c1f86c43
        rows:
          - row: "14"
            relationship: SELECTED FROM
            type: IMAGE
            requirement: M
            paragraph: para_19481bd0-113b-4900-afb2-49dcb04e2038
      - row: "15"
        relationship: HAS PROPERTIES
        include: "4014"
        requirement: MC
        required_if: value_is(row("1"), "111101", "DCM")
        forbidden_if: not value_is(row("1"), "111101", "DCM")
        sentence: 474bdc03160b
        arguments:
          QualityFinding: DCID 6135
          QualityStandard: DCID 6208
        paragraph: para_2a9c24d2-a275-4ed4-a425-084e9f123259
