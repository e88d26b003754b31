# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Visual Field Illumination Color
extensible: true
group_version: "20100827"
uid: 1.2.840.10008.6.1.914
codes:
  - (371244009, SCT, "Yellow")
  - (371251000, SCT, "White")
  - (371240000, SCT, "Red")
  - (405738005, SCT, "Blue")
  - (371246006, SCT, "Green")
