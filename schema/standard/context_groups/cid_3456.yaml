# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Sub-segment Method
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.102
codes:
  - (122574, DCM, "Equidistant method")
  - (122575, DCM, "User selected method")
