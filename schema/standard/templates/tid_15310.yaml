# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Imaging Device Position Parameters
extensible: true
ordered: false
rows:
  - row: "1"
    type: NUMERIC
    concept: EV (126810, DCM, "IEC61217 Gantry Continuous Pitch Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_025ca6ba-b7d4-405f-ad00-84cbf9902625
  - row: 1x2
    type: NUMERIC
    concept: EV (126811, DCM, "IEC61217 Gantry Continuous Yaw Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_d23993f1-541d-41f0-897e-716f3d76e5a7
