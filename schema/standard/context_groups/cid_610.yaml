# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Water Type
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1075
codes:
  - (444923006, SCT, "Tap water")
  - (444883009, SCT, "Distilled water")
  - (127290, DCM, "Reverse osmosis purified water")
  - (127291, DCM, "Reverse osmosis purified, HCl acidified water")
