# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Sex - Male Female or Both
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1067
codes:
  - (M, DCM, "Male")
  - (F, DCM, "Female")
  - (127146, DCM, "Mixed sex")
