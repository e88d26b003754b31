# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Min/Max/Mean
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.123
codes:
  - (56851009, SCT, "Maximum")
  - (255605001, SCT, "Minimum")
  - (373098007, SCT, "Mean")
