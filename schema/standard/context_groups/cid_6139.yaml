# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Non-lesion Modifier
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.459
codes:
  - (260521003, SCT, "Internal")
  - (261074009, SCT, "External")
