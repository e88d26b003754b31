# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Segmentation Property Category
extensible: true
group_version: "20191110"
uid: 1.2.840.10008.6.1.496
codes:
  - (85756007, SCT, "Tissue")
  - (91723000, SCT, "Anatomical Structure")
  - (260787004, SCT, "Physical object")
  - (49755003, SCT, "Morphologically Abnormal Structure")
  - (246464006, SCT, "Function")
  - (309825002, SCT, "Spatial and Relational Concept")
  - (91720002, SCT, "Body Substance")
  - (105590001, SCT, "Substance")
