# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Catheter Size Unit
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.135
codes:
  - ([Ch], UCUM, "french")
  - (mm, UCUM, "mm")
