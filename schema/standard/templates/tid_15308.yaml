# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part16.html#<paragraph>
version: 1
name: Imaging Source Geometry Parameters
extensible: true
ordered: false
rows:
  - row: "1"
    type: NUMERIC
    concept: EV (126809, DCM, "IEC61217 Gantry Continuous Roll Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_c14fdbd6-869f-4b13-bf4a-011641e93e12
  - row: "2"
    type: NUMERIC
    concept: EV (126810, DCM, "IEC61217 Gantry Continuous Pitch Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_0fc9e1ba-061c-43f4-854f-de2fcab59361
  - row: "3"
    type: NUMERIC
    concept: EV (126811, DCM, "IEC61217 Gantry Continuous Yaw Angle")
    requirement: U
    units: EV (deg, UCUM, "deg")
    paragraph: para_9941dc94-7824-4215-a470-03c4db82ba4c
  - row: "4"
    type: NUMERIC
    concept: EV (130801, DCM, "IEC61217 Imaging Source to Axis Distance")
    requirement: U
    units: EV (mm, UCUM, "mm")
    paragraph: para_a5d20bf5-5216-4a20-9a1d-9f46837d7e4e
