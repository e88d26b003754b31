# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Sex
extensible: false
group_version: "20040112"
uid: 1.2.840.10008.6.1.519
codes:
  - (M, DCM, "Male")
  - (F, DCM, "Female")
  - (U, DCM, "Unknown sex")
  - (MP, DCM, "Male Pseudohermaphrodite")
  - (FP, DCM, "Female Pseudohermaphrodite")
  - (H, DCM, "Hermaphrodite")
  - (MC, DCM, "Male changed to Female")
  - (FC, DCM, "Female changed to Male")
  - (121104, DCM, "Ambiguous sex")
  - (121102, DCM, "Other sex")
  - (121103, DCM, "Undetermined sex")
