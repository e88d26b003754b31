# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Laterality Left-Right Only
extensible: false
group_version: "20190524"
uid: 1.2.840.10008.6.1.1284
codes:
  - (24028007, SCT, "Right")
  - (7771000, SCT, "Left")
