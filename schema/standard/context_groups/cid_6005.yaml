# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Shape Characteristic from BI-RADS®
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.335
codes:
  - (42700002, SCT, "Round shape")
  - (84360004, SCT, "Ovoid shape (Oval)")
  - (40266001, SCT, "Lobular")
  - (49608001, SCT, "Irregular")
