# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stenosis Grade
extensible: true
group_version: "20051103"
uid: 1.2.840.10008.6.1.283
codes:
  - (24484000, SCT, "severe")
  - (6736007, SCT, "moderate")
  - (255604002, SCT, "mild")
