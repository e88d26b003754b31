# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Beam Limiting Device Type
extensible: true
group_version: "20190715"
uid: 1.2.840.10008.6.1.1288
includes:
  - "9540"
  - "9545"
