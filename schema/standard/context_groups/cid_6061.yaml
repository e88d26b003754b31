# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast Imaging Procedure Modifier
extensible: true
group_version: "20090819"
uid: 1.2.840.10008.6.1.390
codes:
  - (360156006, SCT, "Screening")
  - (261004008, SCT, "Diagnostic")
  - (111127, DCM, "Targeted")
  - (111128, DCM, "Survey")
  - (122505, DCM, "Calibration")
  - (110002, DCM, "Quality Control")
  - (111144, DCM, "Needle localization and biopsy")
  - (111123, DCM, "Marker placement")
