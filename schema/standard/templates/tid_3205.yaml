# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Calibration
extensible: true
ordered: true
parameters:
  - CalibrationPlane
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (122505, DCM, "Calibration")
    requirement: M
    paragraph: para_27904cc0-5b6d-4506-b988-a3e2de08d48b
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (111031, DCM, "Image View")
        requirement: U
        values: $CalibrationPlane
        paragraph: para_0f2997e4-ef6a-4818-aab2-32f2c87b8448
      - row: "3"
        relationship: HAS OBS CONTEXT
        type: TEXT
        concept: EV (111001, DCM, "Algorithm Name")
        requirement: MC
        required_if: unknown
        sentence: 63915fd90552
        origin: reading
        paragraph: para_1c1d5f3f-7a59-46c1-a3d7-d9e040e179b6
      - row: "4"
        relationship: HAS OBS CONTEXT
        type: TEXT
        concept: EV (111003, DCM, "Algorithm Version")
        requirement: MC
        required_if: unknown
        sentence: 63915fd90552
        origin: reading
        paragraph: para_b7d5141e-04e0-4a02-9147-cf36ee5484a2
      - row: "5"
        relationship: HAS OBS CONTEXT
        type: TEXT
        concept: EV (122405, DCM, "Algorithm Manufacturer")
        requirement: MC
        required_if: unknown
        sentence: 63915fd90552
        origin: reading
        paragraph: para_b25ce5e7-5d74-4859-bf46-6b650627ddcc
      - row: "6"
        relationship: CONTAINS
        type: CODE
        concept: EV (122422, DCM, "Calibration Method")
        requirement: M
        values: DCID 3452
        paragraph: para_04c0ab0a-7462-44d3-8589-f8a1b86b7ca9
      - row: "7"
        relationship: CONTAINS
        type: CODE
        concept: EV (122421, DCM, "Calibration Object")
        requirement: MC
        required_if: value_is(row("6"), "122488", "DCM")
        sentence: d0c9bbc233a5
        origin: reading
        values: DCID 3451
        paragraph: para_64376ac4-2517-452a-b172-48f2d9be5ff1
      - row: "8"
        relationship: CONTAINS
        type: NUM
        concept: EV (122423, DCM, "Calibration Object Size")
        requirement: MC
        required_if: value_is(row("6"), "122488", "DCM")
        sentence: d0c9bbc233a5
        origin: reading
        units: DCID 3510
        paragraph: para_d548cce8-90ad-4d7d-b624-a0e604c3a310
      - row: "9"
        relationship: CONTAINS
        include: "300"
        requirement: M
        arguments:
          Measurement: EV (111026, DCM, "Horizontal Pixel Spacing")
          Units: DT (mm/{pixel}, UCUM, "mm/pixel")
          ImagePurpose: EV (121112, DCM, "Source of Measurement")
        paragraph: para_627bcb4e-5c6e-41f8-9209-1883e2138b5b
      - row: "10"
        relationship: CONTAINS
        include: "300"
        requirement: M
        arguments:
          Measurement: EV (111066, DCM, "Vertical Pixel Spacing")
          Units: DT (mm/{pixel}, UCUM, "mm/pixel")
          ImagePurpose: EV (121112, DCM, "Source of Measurement")
        paragraph: para_7a77458f-4166-420c-8ccc-93c585828934
      - row: "11"
        relationship: CONTAINS
        type: IMAGE
        requirement: U
        paragraph: para_48537eeb-8917-4bad-a949-f24f5b72c3fa
