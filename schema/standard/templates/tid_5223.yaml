# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Pediatric, Fetal and Congenital Cardiac Ultrasound Measurement
extensible: true
ordered: true
parameters:
  - Measurement
  - Method
rows:
  - row: "1"
    include: "300"
    requirement: M
    arguments:
      Measurement: $Measurement
      Method: $Method
      TargetSite: BCID 12280
      TargetSiteMod: BCID 12281
      Derivation: DCID 3838
    paragraph: para_74a49917-c214-44e0-b101-1bacd359dbb3
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (121425, DCM, "Index")
        requirement: U
        values: DCID 3455
        paragraph: para_359afe96-a933-4b4a-923d-45a6f6221801
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (260674002, SCT, "Flow Direction")
        requirement: U
        values: BCID 12221
        paragraph: para_bd00ad37-e4a8-4ddb-aeba-a739c38d7d4f
      - row: "4"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (272517003, SCT, "Respiratory Cycle Point")
        requirement: U
        values: DCID 12234
        paragraph: para_f0a74d67-cd2f-47b9-b017-dd2e222aedda
      - row: "5"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (272518008, SCT, "Cardiac Cycle Point")
        requirement: U
        values: DCID 12233
        paragraph: para_fb9b0a5c-1600-4fb6-bc34-0dfbfb93dd95
      - row: "6"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (399264008, SCT, "Image Mode")
        requirement: U
        values: DCID 12224
        paragraph: para_395fe98e-c7b9-4b48-9c4f-bb9a74f62c98
      - row: "7"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (111031, DCM, "Image View")
        requirement: U
        values: BCID 12226
        paragraph: para_40a34448-8d3c-4c2f-9cdf-2bb4fa6ad13b
