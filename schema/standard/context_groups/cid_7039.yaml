# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Pediatric Size Category
extensible: true
group_version: "20170417"
uid: 1.2.840.10008.6.1.1173
includes:
  - "7040"
