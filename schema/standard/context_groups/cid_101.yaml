# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Imaging Procedure
extensible: true
group_version: "20220115"
uid: 1.2.840.10008.6.1.1436
includes:
  - "102"
  - "103"
  - "104"
  - "105"
  - "106"
  - "107"
