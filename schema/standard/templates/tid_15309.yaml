# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Image Receptor Geometry Parameters
extensible: true
ordered: false
rows:
  - row: "1"
    type: NUMERIC
    concept: EV (126809, DCM, "IEC61217 Gantry Continuous Roll Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_2bef13e9-a87e-4d31-adcd-15a039410410
  - row: "2"
    type: NUMERIC
    concept: EV (126810, DCM, "IEC61217 Gantry Continuous Pitch Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_58422e71-a61f-492e-a47d-699a4159c561
  - row: "3"
    type: NUMERIC
    concept: EV (126811, DCM, "IEC61217 Gantry Continuous Yaw Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_ecc01f0e-a724-422c-b0bf-4a264e6ec11e
  - row: "4"
    type: NUMERIC
    concept: EV (130802, DCM, "IEC61217 X-Ray Image Receptor Radial Displacement from Isocenter")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_cd2d03a6-52a0-46b5-ade5-1e361434b0a6
  - row: "5"
    type: NUMERIC
    concept: EV (130803, DCM, "IEC61217 X-Ray Image Receptor Longitudinal Displacement")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_00a4809b-ae86-4723-9356-3f11701057d4
  - row: "6"
    type: NUMERIC
    concept: EV (130804, DCM, "IEC61217 X-Ray Image Receptor Lateral Displacement")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_18211601-16e9-45cc-aacc-0d73a1f92d7f
  - row: "7"
    type: NUMERIC
    concept: EV (130805, DCM, "IEC61217 X-Ray Image Receptor Rotation")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_1bdbbfa3-87b7-4a1a-a573-6e3d75780cec
