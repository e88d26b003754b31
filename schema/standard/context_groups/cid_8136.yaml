# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Microscopy Measurement Type
extensible: true
group_version: "20210712"
uid: 1.2.840.10008.6.1.1366
codes:
  - (42798000, SCT, "Area")
