# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Dose Related Distance Measurement
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.541
codes:
  - (113748, DCM, "Distance Source to Isocenter")
  - (113737, DCM, "Distance Source to Reference Point")
  - (113750, DCM, "Distance Source to Detector")
  - (113751, DCM, "Table Longitudinal Position")
  - (113752, DCM, "Table Lateral Position")
  - (113753, DCM, "Table Height Position")
  - (113792, DCM, "Distance Source to Table Plane")
  - (113759, DCM, "Table Longitudinal End Position")
  - (113760, DCM, "Table Lateral End Position")
  - (113761, DCM, "Table Height End Position")
  - (128766, DCM, "Table X Position to Isocenter")
  - (128767, DCM, "Table Y Position to Isocenter")
  - (128768, DCM, "Table Z Position to Isocenter")
  - (128769, DCM, "Table X End Position to Isocenter")
  - (128770, DCM, "Table Y End Position to Isocenter")
  - (128771, DCM, "Table Z End Position to Isocenter")
