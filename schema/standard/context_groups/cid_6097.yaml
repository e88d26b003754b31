# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Side of Family
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.419
codes:
  - (111541, DCM, "Maternal")
  - (224944003, SCT, "Paternal")
