# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Volumetric View Modifier
extensible: true
group_version: "20150915"
uid: 1.2.840.10008.6.1.1058
includes:
  - "6"
  - "23"
  - "4011"
