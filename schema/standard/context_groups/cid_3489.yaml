# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Calcium Distribution
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.124
codes:
  - (26283006, SCT, "Superficial")
  - (795002, SCT, "Deep")
