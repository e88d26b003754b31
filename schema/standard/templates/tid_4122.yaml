# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: CAD Common Image Properties Entry
extensible: true
ordered: true
rows:
  - row: "1"
    type: CONTAINER
    concept: EV (112224, DCM, "Image Set Properties")
    requirement: M
    paragraph: para_86c98a50-2223-434e-ac98-0f3d899b94e9
    rows:
      - row: "2"
        relationship: CONTAINS
        type: UIDREF
        concept: EV (112227, DCM, "Frame of Reference UID")
        requirement: M
        paragraph: para_42cb19e0-02a1-4ff7-8020-08597029cbb5
      - row: "3"
        relationship: CONTAINS
        type: UIDREF
        concept: EV (110180, DCM, "Study Instance UID")
        requirement: M
        paragraph: para_af3129c8-95dc-4938-9b70-b15a877f2234
      - row: "4"
        relationship: CONTAINS
        type: DATE
        concept: EV (111060, DCM, "Study Date")
        requirement: M
        paragraph: para_b7d3faa3-56a0-4253-9eea-9686947cb554
      - row: "5"
        relationship: CONTAINS
        type: TIME
        concept: EV (111061, DCM, "Study Time")
        requirement: M
        paragraph: para_226a8fa0-53be-4431-aa1d-9a175e3a308f
      - row: "6"
        relationship: CONTAINS
        type: CODE
        concept: EV (121139, DCM, "Modality")
        requirement: M
        paragraph: para_20d7a294-921a-4eaa-a02e-a9a783cbada2
      - row: "7"
        relationship: CONTAINS
        type: NUM
        concept: EV (111026, DCM, "Horizontal Pixel Spacing")
        requirement: M
        units: EV (mm/{pixel}, UCUM, "millimeters per pixel")
        paragraph: para_af1f9bb5-e86f-450f-9fce-c3faa6deb2e8
      - row: "8"
        relationship: CONTAINS
        type: NUM
        concept: EV (111066, DCM, "Vertical Pixel Spacing")
        requirement: M
        units: EV (mm/{pixel}, UCUM, "millimeters per pixel")
        paragraph: para_94ef2e68-1d03-4423-a31c-372c7354c681
      - row: "9"
        relationship: CONTAINS
        type: NUM
        concept: EV (112225, DCM, "Slice Thickness")
        requirement: M
        units: EV (mm, UCUM, "millimeter")
        paragraph: para_5521c8ad-0006-4f3c-96c2-ebca349e842c
      - row: "10"
        relationship: CONTAINS
        type: NUM
        concept: EV (112226, DCM, "Spacing between slices")
        requirement: M
        units: EV (mm, UCUM, "millimeter")
        paragraph: para_8d18de2a-6d98-4c83-a1ed-c83268cb457d
      - row: "11"
        relationship: CONTAINS
        type: CODE
        concept: EV (112228, DCM, "Recumbent Patient Position with respect to gravity")
        requirement: MC
        required_if: unknown
        sentence: 040c93bfee18
        origin: reading
        values: DCID 6206
        paragraph: para_1a596db2-35ed-4eab-b921-a4cff7d4f734
