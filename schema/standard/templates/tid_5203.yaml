# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Echo Measurement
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
      TargetSite: BCID 12236
      TargetSiteMod: BCID 12237
    paragraph: para_1c9d5742-895e-4bc6-a1e8-e3907179c03a
    rows:
      - row: "2"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (260674002, SCT, "Flow Direction")
        requirement: U
        values: BCID 12221
        paragraph: para_d0dc716a-7039-4e25-aeed-4dc5c22fa566
      - row: "3"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (272517003, SCT, "Respiratory Cycle Point")
        requirement: U
        values: DCID 12234
        paragraph: para_caa40544-3d3d-4fa3-a221-ceefa08749c0
      - row: "4"
        relationship: HAS CONCEPT MOD
        type: CODE
        concept: EV (272518008, SCT, "Cardiac Cycle Point")
        requirement: U
        values: DCID 12233
        paragraph: para_e3f4de3e-3826-47f0-ae9a-bf7583d21c5b
      - row: "5"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (399264008, SCT, "Image Mode")
        requirement: U
        values: DCID 12224
        paragraph: para_59b3cf4d-5712-4889-8001-0e313754a343
      - row: "6"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (111031, DCM, "Image View")
        requirement: U
        values: BCID 12226
        paragraph: para_a13ff088-89bf-45cd-9f99-0bfeaf6a230e
      - row: "7"
        relationship: HAS ACQ CONTEXT
        type: CODE
        concept: EV (18139-6, LN, "Stage")
        requirement: U
        values: BCID 12002
        paragraph: para_8f5c8c98-f3a9-4536-a248-d5b76f574f31
