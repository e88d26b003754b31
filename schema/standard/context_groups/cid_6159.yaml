# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Malignancy Type
extensible: true
group_version: "20050822"
uid: 1.2.840.10008.6.1.473
codes:
  - (111389, DCM, "Invasive breast carcinoma")
  - (1162814007, SCT, "Non-infiltrating intraductal carcinoma")
  - (111390, DCM, "Other malignancy type")
