# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Baseline Category
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.465
codes:
  - (112074, DCM, "Target Lesion at Baseline")
  - (112075, DCM, "Non-Target Lesion at Baseline")
  - (112076, DCM, "Non-Lesion at Baseline")
