# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Morphologically Abnormal Structure Segmentation Property Type
extensible: true
group_version: "20220402"
uid: 1.2.840.10008.6.1.1193
includes:
  - "7159"
  - "7199"
