# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Density Modifier from BI-RADS®
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.339
codes:
  - (129744006, SCT, "High density lesion")
  - (129745007, SCT, "Equal density (isodense) lesion")
  - (129746008, SCT, "Low density (not containing fat) lesion")
  - (129747004, SCT, "Fat containing (radiolucent) lesion")
