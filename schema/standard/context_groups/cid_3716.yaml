# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Severity
extensible: true
group_version: "20070827"
uid: 1.2.840.10008.6.1.217
codes:
  - (260413007, SCT, "None")
  - (255604002, SCT, "Mild")
  - (371923003, SCT, "Mild to Moderate")
  - (6736007, SCT, "Moderate")
  - (371924009, SCT, "Moderate to Severe")
  - (24484000, SCT, "Severe")
  - (399166001, SCT, "Fatal")
