# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Tissue Segmentation Property Type
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.1190
includes:
  - "6403"
  - "6405"
  - "7166"
