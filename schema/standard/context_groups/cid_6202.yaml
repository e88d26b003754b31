# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Colon Finding or Feature Modifier
extensible: true
group_version: "20090402"
uid: 1.2.840.10008.6.1.789
includes:
  - "6203"
  - "6204"
