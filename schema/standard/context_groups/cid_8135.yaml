# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Microscopy Annotation Property Type
extensible: true
group_version: "20210712"
uid: 1.2.840.10008.6.1.1365
codes:
  - (4421005, SCT, "Cell")
  - (84640000, SCT, "Nucleus")
