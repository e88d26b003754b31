# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Normal Range Value
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.28
codes:
  - (371933006, SCT, "Normal Range Upper Limit")
  - (385524004, SCT, "Normal Range Lower Limit")
