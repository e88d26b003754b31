# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mammography Pathology Code
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.360
includes:
  - "6031"
  - "6032"
  - "6033"
