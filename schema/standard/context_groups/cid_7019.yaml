# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Segmentation Non-Image Source Purpose of Reference
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.1183
codes:
  - (128227, DCM, "Source real world value map")
