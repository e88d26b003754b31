# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Channel Description
extensible: true
group_version: "20040921"
uid: 1.2.840.10008.6.1.322
codes:
  - (405738005, SCT, "Blue")
  - (414298005, SCT, "Full Spectrum")
  - (371246006, SCT, "Green")
  - (414497003, SCT, "Infrared")
  - (371240000, SCT, "Red")
  - (405739002, SCT, "Red free")
  - (415770004, SCT, "Ultraviolet")
