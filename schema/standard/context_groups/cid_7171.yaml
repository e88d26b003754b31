# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Liver Segmentation Type
extensible: true
group_version: "20210120"
uid: 1.2.840.10008.6.1.1359
includes:
  - "7170"
