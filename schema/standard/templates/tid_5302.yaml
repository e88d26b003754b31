# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Post-coordinated Echo Measurement
extensible: true
ordered: true
parameters:
  - Measurement
  - Preferred
  - Property
rows:
  - row: "1"
    type: NUM
    concept: $Measurement
    requirement: M
    paragraph: para_1a82d8a6-4279-48fc-a0ba-5cc8957bf71c
    rows:
      - row: "2"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (121050, DCM, "Equivalent Meaning of Concept Name")
        vm: 1-n
        requirement: U
        paragraph: para_1a05c8f6-fbe5-41c0-96b7-153a7f10da05
      - row: "3"
        relationship: HAS PROPERTIES
        type: CODE
        concept: EV (121404, DCM, "Selection Status")
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: ba6a954ede2f
        origin: reading
        values: DCID 12301
        paragraph: para_e3126c0a-b80f-4158-941b-185e58355e61
      - row: "4"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121401, DCM, "Derivation")
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: cf0462b7e7f5
        origin: reading
        values: EV (373098007, SCT, "Mean")
        paragraph: para_b9ba41c7-727c-4ae6-b40f-16f09953acad
      - row: "5"
        include: "320"
        vm: 1-n
        requirement: U
        arguments:
          Purpose: EV (121112, DCM, "Source of measurement")
        paragraph: para_ee14c171-335a-497e-94d5-eee3da607a0d
      - row: "6"
        include: "321"
        vm: 1-n
        requirement: U
        arguments:
          Purpose: EV (121112, DCM, "Source of measurement")
        paragraph: para_9807c2b7-49af-4cdf-9691-f91b1b12eb13
      - row: "7"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (125306, DCM, "Measurement Type")
        requirement: M
        values: DCID 12303
        paragraph: para_f69c9f72-6ea5-4d4b-b6bc-c91f79a17a6b
      - row: "8"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (363698007, SCT, "Finding Site")
        requirement: M
        values: DCID 12305
        paragraph: para_b05f933e-b14f-44d7-99f4-dab5d46caee0
      - row: "9"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (125305, DCM, "Finding Observation Type")
        requirement: M
        values: DCID 12302
        paragraph: para_abc18d9c-d1a9-4578-bd84-540c2268ec59
      - row: "10"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (125307, DCM, "Measured Property")
        requirement: M
        values: $Property
        default: DCID 12304
        paragraph: para_486c9421-c12d-47bd-a654-c7e3b8db43ff
      - row: "11"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (260674002, SCT, "Flow Direction")
        requirement: MC
        required_if: value_is(row("9"), "44324008", "SCT") and unknown
        forbidden_if: not value_is(row("9"), "44324008", "SCT") or unknown
        sentence: 55c38aff0e24
        origin: reading
        values: DCID 12306
        paragraph: para_fb7e03f8-1e48-403e-a3d1-b9a1a4690db9
      - row: "12"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (370129005, SCT, "Measurement Method")
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: 8ecd528baba6
        origin: reading
        values: DCID 12227
        paragraph: para_dce46308-8e9a-4403-aedd-9679811ff725
      - row: "13"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (399264008, SCT, "Image Mode")
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: fd8f07adc4fc
        origin: reading
        values: DCID 12224
        paragraph: para_2aa1cf23-4299-487e-b708-7edd723be63e
      - row: "14"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (111031, DCM, "Image View")
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: 56ec211a64a8
        origin: reading
        values: DCID 12226
        paragraph: para_33dc646a-6eb0-4b19-8f6c-b801e93e0db2
      - row: "15"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (272518008, SCT, "Cardiac Cycle Point")
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: d4bb00a4d4de
        origin: reading
        values: DCID 12307
        paragraph: para_237ca7e6-1424-4400-9d2a-555561c2e1ae
      - row: "16"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (272517003, SCT, "Respiratory Cycle Point")
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: 5fdf9e0bad32
        origin: reading
        values: DCID 12234
        paragraph: para_002aaae7-38ee-41fc-803f-9999d7a3edb8
      - row: "17"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (125308, DCM, "Measurement Divisor")
        requirement: MC
        required_if: value_is(row("7"), "125313", "DCM") or value_is(row("7"), "118586006", "SCT") or value_is(row("7"), "125314", "DCM")
        forbidden_if: not (value_is(row("7"), "125313", "DCM") or value_is(row("7"), "118586006", "SCT") or value_is(row("7"), "125314", "DCM"))
        sentence: 71e94e174e02
        paragraph: para_df141e3f-8b0b-4639-99c7-7e190c5cefe9
      - row: "18"
        relationship: HAS PROPERTIES
        type: TEXT
        concept: EV (125309, DCM, "Short Label")
        requirement: U
        paragraph: para_5db0ff2e-14a7-4a53-98f0-d90aa8c70841
