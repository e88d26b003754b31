# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Animal Feed Source
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1073
codes:
  - (C1547887, UMLS, "Commercial product")
  - (127390, DCM, "Locally manufactured product")
