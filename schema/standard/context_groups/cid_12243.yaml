# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Left Ventricle Finding Site
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.634
codes:
  - (13418002, SCT, "Left Ventricle Outflow Tract")
