# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Procedures for Breast
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.405
includes:
  - "6050"
  - "6084"
  - "6085"
codes:
  - (111564, DCM, "Nipple discharge cytology")
