# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Non-lesion Object Type
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.370
includes:
  - "6401"
  - "6402"
  - "6403"
codes:
  - (111176, DCM, "Unspecified")
