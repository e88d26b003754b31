# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Colon CAD Composite Feature
extensible: false
ordered: true
rows:
  - row: "1"
    type: CODE
    concept: EV (111015, DCM, "Composite Feature")
    requirement: M
    values: DCID 6201
    paragraph: para_923e7029-aa67-4d3c-b509-b7b8bbd51399
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (112023, DCM, "Composite Feature Modifier")
        requirement: U
        values: DCID 6202
        paragraph: para_bf2d1861-d385-46bb-ad5d-6e1a2024707a
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (111056, DCM, "Rendering Intent")
        requirement: M
        values: DCID 6034
        paragraph: para_b7e88e51-0ea2-4842-b34d-078326cac8fa
        rows:
          - row: "4"
            relationship: HAS PROPERTIES
            type: NUM
            concept: EV (111071, DCM, "CAD Operating Point")
            requirement: UC
            forbidden_if: not value_is(row("3"), "111151", "DCM") or absent(row_of("4023", "1")) or unknown
            sentence: b084d6f0cb6d
            origin: reading
            paragraph: para_7c382d01-2a00-48b8-a814-ebc938e34bb9
      - row: "5"
        relationship: HAS OBS CONTEXT
        include: "4108"
        requirement: U
        paragraph: para_e766f91e-87dd-46d9-93b6-d55ca8200ea7
      - row: "6"
        relationship: HAS OBS CONTEXT
        include: "4022"
        requirement: MC
        required_if: unknown
        forbidden_if: unknown
        sentence: f2e706b5fc20
        origin: reading
        paragraph: para_732b40bf-0e8b-415c-9ba8-5e2205031f9d
      - row: "7"
        relationship: HAS OBS CONTEXT
        include: "4019"
        requirement: M
        paragraph: para_76acda9f-d48b-47e0-9355-795751ce4f10
      - row: "8"
        relationship: HAS PROPERTIES
        include: "4126"
        requirement: M
        paragraph: para_df39ee24-79f6-4e26-8510-5a68da68dc40
      - row: "9"
        relationship: INFERRED FROM
        include: "4125"
        vm: 1-n
        requirement: U
        paragraph: para_e694ad62-c0c0-46ee-b211-d1141f151b94
      - row: "10"
        relationship: INFERRED FROM
        include: "4127"
        vm: 1-n
        requirement: U
        paragraph: para_2b161685-66ad-456a-96c7-163b0bc73613
