# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Interventional Procedure Result
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.392
codes:
  - (30807003, SCT, "Benign")
  - (258270003, SCT, "High risk tumor")
  - (21594007, SCT, "Malignant")
  - (281268007, SCT, "Insufficient sample")
  - (280416009, SCT, "Indeterminate result")
