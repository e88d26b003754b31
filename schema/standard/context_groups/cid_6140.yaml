# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Calculation Method
extensible: true
group_version: "20070625"
uid: 1.2.840.10008.6.1.460
codes:
  - (414135002, SCT, "Estimated")
  - (112187, DCM, "Unspecified method of calculation")
  - (112055, DCM, "Agatston scoring method")
  - (112056, DCM, "Volume scoring method")
  - (112057, DCM, "Mass scoring method")
  - (112188, DCM, "Two-dimensional method")
  - (112189, DCM, "Three-dimensional method")
