# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Position Reference Indicator for Frame of Reference
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1112
codes:
  - (264776, FMA, "Bregma")
  - (264773, FMA, "Lambda")
