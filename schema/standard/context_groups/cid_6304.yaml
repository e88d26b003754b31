# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate Sector Anatomy from PI-RADS v2.1
extensible: true
group_version: "20200117"
uid: 1.2.840.10008.6.1.1306
includes:
  - "6301"
codes:
  - (836427009, SCT, "Left posteromedial basal peripheral zone of prostate")
  - (836428004, SCT, "Right posteromedial basal peripheral zone of prostate")
