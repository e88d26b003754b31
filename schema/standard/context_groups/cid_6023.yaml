# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Side from BI-RADS®
extensible: false
group_version: "20020904"
uid: 1.2.840.10008.6.1.353
codes:
  - (80248007, SCT, "Left breast")
  - (73056007, SCT, "Right breast")
  - (63762007, SCT, "Both breasts")
