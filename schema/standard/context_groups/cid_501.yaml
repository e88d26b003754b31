# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Volumetric View Description
extensible: true
group_version: "20150915"
uid: 1.2.840.10008.6.1.1057
includes:
  - "6"
  - "26"
  - "4010"
  - "12226"
