# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Clockface Location or Region
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.348
includes:
  - "6019"
codes:
  - (78904004, SCT, "Chest wall")
