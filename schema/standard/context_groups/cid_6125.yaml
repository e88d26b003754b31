# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Chest Location
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.445
codes:
  - (26216008, SCT, "Central")
  - (14414005, SCT, "Peripheral")
  - (43674008, SCT, "Apical")
  - (57195005, SCT, "Basal")
