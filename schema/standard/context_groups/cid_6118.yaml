# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Size Descriptor
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.438
codes:
  - (112131, DCM, "Extremely small")
  - (112132, DCM, "Very small")
  - (255507004, SCT, "Small")
  - (255508009, SCT, "Medium")
  - (255509001, SCT, "Large")
  - (260376009, SCT, "Enlarged")
  - (112133, DCM, "Too small")
