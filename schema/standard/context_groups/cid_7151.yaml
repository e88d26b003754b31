# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Segmentation Property Type
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.497
includes:
  - "7191"
  - "7192"
  - "7193"
  - "7194"
  - "7195"
  - "7196"
  - "7197"
  - "4273"
