# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Miscellaneous Document Title
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.1182
codes:
  - (128712, DCM, "Additional Teaching File Information")
