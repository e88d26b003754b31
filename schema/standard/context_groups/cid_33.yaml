# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Modality
extensible: true
group_version: "20190327"
uid: 1.2.840.10008.6.1.1283
includes:
  - "29"
  - "32"
