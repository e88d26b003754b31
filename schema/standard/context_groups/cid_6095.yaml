# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Procedure Numeric Property
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.417
codes:
  - (111465, DCM, "Needle Gauge")
  - (111467, DCM, "Needle Length")
