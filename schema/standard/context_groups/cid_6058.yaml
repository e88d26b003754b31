# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Procedure Modifiers for Breast
extensible: true
group_version: "20050822"
uid: 1.2.840.10008.6.1.387
includes:
  - "6059"
  - "6060"
  - "6061"
  - "12224"
