# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: S-M-L Size Descriptor
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.735
codes:
  - (255507004, SCT, "Small")
  - (255508009, SCT, "Medium")
  - (255509001, SCT, "Large")
