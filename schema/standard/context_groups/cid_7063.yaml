# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Model Scale Unit
extensible: false
group_version: "20180403"
uid: 1.2.840.10008.6.1.1204
codes:
  - (m, UCUM, "m")
  - (cm, UCUM, "cm")
  - (mm, UCUM, "mm")
  - (um, UCUM, "um")
