# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Mammography CAD Single Image Finding
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (111059, DCM, "Single Image Finding")
    requirement: M
    values: DCID 6014
    paragraph: para_d580e97f-5f57-4c7b-b2ac-e7b9b5c53172
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (111056, DCM, "Rendering Intent")
        requirement: M
        values: DCID 6034
        paragraph: para_e16eb2a3-7b57-47c1-a02d-d3b9e8a38103
        rows:
          - row: "3"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (111071, DCM, "CAD Operating Point")
            requirement: UC
            forbidden_if: not (value_is(row("2"), "111151", "DCM") and present(row_of("4017", "9")))
            sentence: e58103a7d20a
            paragraph: para_8e1db990-64aa-4da2-84df-3fa4a1eb9d1c
      - row: "4"
        relationship: HAS OBS CONTEXT
        include: "4108"
        requirement: U
        paragraph: para_f86410be-9536-4983-af16-e5fb9f3721de
      - row: "5"
        relationship: HAS PROPERTIES
        include: "4019"
        requirement: M
        paragraph: para_3bacc887-0bba-4531-8362-92af08fe5555
      - row: "6"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (111012, DCM, "Certainty of Finding")
        requirement: U
        units: EV (%, UCUM, "Percent")
        checks:
          - require: this.NumericValue >= 0 and this.NumericValue <= 100
            sentence: 43dc8501244c
        paragraph: para_2ea15651-7afb-4e39-b389-3855454f89f8
      - row: "7"
        relationship: HAS PROPERTIES
        type: NUM
        concept: EV (111047, DCM, "Probability of cancer")
        requirement: UC
        forbidden_if: value_is(parent, "129715009", "SCT") or value_is(parent, "111100", "DCM") or value_is(parent, "24142002", "SCT") or value_is(parent, "111099", "DCM") or value_is(parent, "111101", "DCM") or value_is(parent, "111102", "DCM")
        sentence: fa72cbc474ac
        units: EV (%, UCUM, "Percent")
        checks:
          - require: this.NumericValue >= 0 and this.NumericValue <= 100
            sentence: 43dc8501244c
        paragraph: para_50edc8e6-8b72-4fc2-8d7d-31ee0cf5f1aa
      - row: "8"
        relationship: HAS PROPERTIES
        include: "4021"
        requirement: MC
        required_if: not (value_is(parent, "129715009", "SCT") or value_is(parent, "111100", "DCM") or value_is(parent, "111101", "DCM"))
        sentence: a1eae85e113f
        paragraph: para_9370894b-ff7e-42c2-b887-24c2723ed2b5
      - row: "9"
        relationship: HAS PROPERTIES
        include: "4007"
        requirement: MC
        required_if: value_is(parent, "129715009", "SCT")
        forbidden_if: not value_is(parent, "129715009", "SCT")
        sentence: df4f2c33cafd
        paragraph: para_40b79763-94dc-4a2c-ab26-06860e9764a2
      - row: "10"
        relationship: INFERRED FROM
        by_reference: true
        type: CODE
        vm: 1-n
        requirement: UC
        forbidden_if: not value_is(parent, "129715009", "SCT")
        sentence: 3993a78131e2
        paragraph: para_681142df-d919-4b55-8eae-559dfe92e74d
      - row: "11"
        relationship: HAS PROPERTIES
        include: "4008"
        requirement: MC
        required_if: value_is(parent, "111100", "DCM")
        forbidden_if: not value_is(parent, "111100", "DCM")
        sentence: 5f6e6c59765a
        paragraph: para_033796f1-090d-4f2b-83bb-591c0bff5b13
      - row: "12"
        relationship: HAS PROPERTIES
        include: "4009"
        requirement: UC
        forbidden_if: not value_is(parent, "129770007", "SCT")
        sentence: 4d81bfb41baa
        paragraph: para_2788d127-11fb-46fc-b0de-d99dd68bcf1b
      - row: "13"
        relationship: HAS PROPERTIES
        include: "4010"
        requirement: UC
        forbidden_if: not value_is(parent, "129769006", "SCT")
        sentence: 6ef8c94c2ab8
        paragraph: para_1e19037c-e88a-4d13-b75b-4d18821a9cbe
      - row: "14"
        relationship: HAS PROPERTIES
        include: "4011"
        requirement: UC
        forbidden_if: not value_is(parent, "129793001", "SCT")
        sentence: 44f06df70ccd
        paragraph: para_834bfc11-92b3-4ea2-b558-8da8310d470d
      - row: "15"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (111297, DCM, "Nipple Characteristic")
        requirement: UC
        forbidden_if: not value_is(parent, "24142002", "SCT")
        sentence: 661e97ed5985
        values: DCID 6039
        paragraph: para_b899ec47-92fe-47ab-9695-2401d7b308c6
      - row: "16"
        relationship: HAS PROPERTIES
        include: "4012"
        requirement: MC
        required_if: value_is(parent, "111102", "DCM")
        forbidden_if: not value_is(parent, "111102", "DCM")
        sentence: 20fdd6f2cb85
        paragraph: para_bc5d9c6c-6eec-4d6b-858d-3f1fd8725989
      - row: "17"
        relationship: HAS PROPERTIES
        include: "4013"
        requirement: MC
        required_if: value_is(parent, "111099", "DCM")
        forbidden_if: not value_is(parent, "111099", "DCM")
        sentence: 17574f3e8536
        paragraph: para_11961f2b-4025-4ff7-bca4-f12bfa81ae33
      - row: "18"
        relationship: INFERRED FROM
        by_reference: true
        type: IMAGE
        requirement: MC
        required_if: value_is(parent, "111101", "DCM") and absent(row("19"))
        forbidden_if: present(row("19"))
        sentence: 3722d30ee8bf
        paragraph: para_f5f61845-da46-42a8-bf20-e072a31c1d60
      - row: "19"
        relationship: HAS PROPERTIES
        type: SCOORD
        concept: EV (111030, DCM, "Image Region")
        vm: 1-n
        requirement: MC
        required_if: value_is(parent, "111101", "DCM") and absent(row("18"))
        forbidden_if: present(row("18"))
        sentence: 960e025f76c0
        paragraph: para_59057587-7515-44cd-bfe7-f0f47eb0980a
        rows:
          - row: "20"
            relationship: SELECTED FROM
            by_reference: true
            type: IMAGE
            requirement: M
            paragraph: para_8c9a9814-9b27-40b7-882e-7b78ec68c6a3
      - row: "21"
        relationship: HAS PROPERTIES
        include: "4014"
        vm: 1-n
        requirement: MC
        required_if: value_is(parent, "111101", "DCM")
        forbidden_if: not value_is(parent, "111101", "DCM")
        sentence: 5e164729461f
        arguments:
          QualityFinding: DCID 6041
          QualityStandard: DCID 6045
        paragraph: para_3e62a726-3dd5-4505-a934-cbb96401e543
      - row: "22"
        relationship: HAS PROPERTIES
        type: NUM
        concept: DCID 6142
        vm: 1-n
        requirement: U
        paragraph: para_08f8c784-1683-4a55-b509-67503fdab828
        rows:
          - row: "23"
            relationship: HAS CONCEPT MOD
            type: CODE
            concept: EV (121401, DCM, "Derivation")
            requirement: M
            values: DCID 6140
            paragraph: para_6ba2e0e5-f6e8-46b1-8e25-a97682345f18
          - row: "24"
            relationship: INFERRED FROM
            type: TEXT
            concept: EV (112034, DCM, "Calculation Description")
            requirement: U
            paragraph: para_fba602ff-d0c9-43b8-871c-c3931c7542aa
      - row: "25"
        relationship: INFERRED FROM
        include: "4006"
        vm: 1-n
        requirement: UC
        forbidden_if: not value_is(parent, "129769006", "SCT")
        sentence: 6ef8c94c2ab8
        paragraph: para_aa38e3c9-e3a6-4a60-92b3-8a76aac8c9bd
      - row: "26"
        relationship: HAS OBS CONTEXT
        include: "4022"
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: 1b89a8993a79
        origin: reading
        paragraph: para_7c0329ed-c5a5-4006-9e73-1444e9f8f812
