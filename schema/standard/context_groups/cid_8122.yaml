# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Microscopy Illuminator and Sensor Color
extensible: true
group_version: "20100824"
uid: 1.2.840.10008.6.1.899
codes:
  - (414298005, SCT, "Full Spectrum")
  - (414497003, SCT, "Infrared")
  - (371240000, SCT, "Red")
  - (371246006, SCT, "Green")
  - (405738005, SCT, "Blue")
  - (415770004, SCT, "Ultraviolet")
