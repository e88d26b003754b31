# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Lesion Response
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.463
includes:
  - "6144"
