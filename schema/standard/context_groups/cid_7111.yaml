# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Fiducial
extensible: true
group_version: "20180917"
uid: 1.2.840.10008.6.1.1133
includes:
  - "3496"
  - "3837"
  - "7101"
  - "7112"
