# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Encapsulated Document Source Purpose of Reference
extensible: true
group_version: "20180403"
uid: 1.2.840.10008.6.1.1201
includes:
  - "7013"
codes:
  - (121324, DCM, "Source image")
