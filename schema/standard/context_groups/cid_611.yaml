# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Anesthesia Category Code Type for Small Animal Anesthesia
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1076
includes:
  - "612"
