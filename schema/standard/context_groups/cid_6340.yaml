# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate MRI Shape Characteristic from PI-RADS®
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1397
codes:
  - (42700002, SCT, "Round")
  - (84360004, SCT, "Ovoid shape")
  - (RID49495, RADLEX, "Lenticular")
  - (112135, DCM, "Lobulated")
  - (1312007, SCT, "Drop-shaped")
  - (20446002, SCT, "Wedge-shaped")
  - (112150, DCM, "Linear")
  - (49608001, SCT, "Irregular")
