# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Anatomical Reference Basis
extensible: true
group_version: "20160905"
uid: 1.2.840.10008.6.1.1122
includes:
  - "1002"
  - "1003"
  - "1004"
  - "1005"
  - "1006"
