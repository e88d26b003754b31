# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast Imaging Finding
extensible: true
group_version: "20050110"
uid: 1.2.840.10008.6.1.383
includes:
  - "6016"
  - "6057"
  - "6064"
codes:
  - (290084006, SCT, "Breast normal")
  - (309587003, SCT, "Calcification of breast")
  - (40388003, SCT, "Implant")
