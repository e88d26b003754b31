# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Content Assessment Type
extensible: true
group_version: "20160318"
uid: 1.2.840.10008.6.1.1116
includes:
  - "702"
