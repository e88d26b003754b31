# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Calibration Method
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.99
codes:
  - (122486, DCM, "Geometric Isocenter")
  - (122487, DCM, "Geometric Non-Isocenter")
  - (122488, DCM, "Calibration Object Used")
