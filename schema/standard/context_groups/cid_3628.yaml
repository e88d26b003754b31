# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Output Method
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.173
codes:
  - (371838001, SCT, "Thermal Bath")
  - (371843008, SCT, "Thermal Inline")
  - (373104003, SCT, "Dye Dilution")
