# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stenosis Length
extensible: true
group_version: "20051103"
uid: 1.2.840.10008.6.1.282
codes:
  - (255511005, SCT, "long")
  - (367450005, SCT, "short")
