# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Low High or Equal
extensible: false
group_version: "20181115"
uid: 1.2.840.10008.6.1.1265
codes:
  - (62482003, SCT, "Low")
  - (75540009, SCT, "High")
  - (9726003, SCT, "Equal")
