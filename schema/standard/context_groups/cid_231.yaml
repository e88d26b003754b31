# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Yes-No Only
extensible: false
group_version: "20151110"
uid: 1.2.840.10008.6.1.1064
codes:
  - (373066001, SCT, "Yes")
  - (373067005, SCT, "No")
