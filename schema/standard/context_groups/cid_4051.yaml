# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Device
extensible: true
group_version: "20160525"
uid: 1.2.840.10008.6.1.314
includes:
  - "8"
  - "3451"
  - "4052"
codes:
  - (61968008, SCT, "Syringe")
