# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Vessel Lumen Cross-sectional Area Calculation Method
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.112
codes:
  - (122473, DCM, "Circular method")
  - (122474, DCM, "Densitometric method")
