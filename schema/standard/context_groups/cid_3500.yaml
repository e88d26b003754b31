# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Pressure Unit
extensible: false
group_version: "20030327"
uid: 1.2.840.10008.6.1.132
codes:
  - (mm[Hg], UCUM, "mmHg")
  - (kPa, UCUM, "kPa")
