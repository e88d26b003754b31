# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Patient Support Position Parameters
extensible: true
ordered: false
rows:
  - row: "1"
    type: NUMERIC
    concept: EV (126802, DCM, "IEC61217 Table Top Continuous Pitch Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_46f427be-7635-47fc-83a6-e9b853c9c68a
  - row: "2"
    type: NUMERIC
    concept: EV (126803, DCM, "IEC61217 Table Top Continuous Roll Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_9b5e1afc-e245-4fed-9cf0-186949c3f157
  - row: "3"
    type: NUMERIC
    concept: EV (126801, DCM, "IEC61217 Patient Support Continuous Yaw Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_7658fe2d-9d69-480f-9023-782c48dba5dc
  - row: "4"
    type: NUMERIC
    concept: EV (126804, DCM, "IEC61217 Table Top Eccentric Axis Distance")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_92f2b40d-a74e-45c4-82eb-737c74ba361c
  - row: "5"
    type: NUMERIC
    concept: EV (126805, DCM, "IEC61217 Table Top Continuous Eccentric Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_67c01f5d-0813-4d47-9484-ea889c4c5701
  - row: "6"
    type: NUMERIC
    concept: EV (126806, DCM, "IEC61217 Table Top Lateral Position")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_e8be0ae6-dcf2-4620-84f5-c093ee3d5a80
  - row: "7"
    type: NUMERIC
    concept: EV (126807, DCM, "IEC61217 Table Top Longitudinal Position")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_3d8e3af7-535a-4c76-a8fc-873d50ad08c7
  - row: "8"
    type: NUMERIC
    concept: EV (126808, DCM, "IEC61217 Table Top Vertical Position")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_e88da295-895b-4e62-971e-58128aef5844
  - row: "9"
    type: NUMERIC
    concept: EV (126812, DCM, "Isocentric Patient Support Continuous Pitch Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_af92fa93-07f4-4e1f-a140-dbda8b09c286
  - row: "10"
    type: NUMERIC
    concept: EV (126813, DCM, "Isocentric Patient Support Continuous Roll Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_7829232a-0679-425e-8e79-670cc6088d32
  - row: "11"
    type: NUMERIC
    concept: EV (126814, DCM, "Isocentric Patient Support Continuous Yaw Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_c76f1437-b6af-4143-b10a-eac93c647879
  - row: "12"
    type: NUMERIC
    concept: EV (126815, DCM, "Isocentric Patient Support Lateral Position")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_2abd3ed9-75e1-44d5-99d7-295711748173
  - row: "13"
    type: NUMERIC
    concept: EV (126816, DCM, "Isocentric Patient Support Longitudinal Position")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_bd9ef6d6-bdb0-4c40-837a-ef68bc154ab2
  - row: "14"
    type: NUMERIC
    concept: EV (126817, DCM, "Isocentric Patient Support Vertical Position")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_aa13de85-2bc3-4cc3-91df-047ec9239795
