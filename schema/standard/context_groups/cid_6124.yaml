# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Location in Chest
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.444
includes:
  - "6125"
  - "6126"
  - "6127"
