# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Nipple Characteristic
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.369
codes:
  - (31842008, SCT, "Normal shape")
  - (271955004, SCT, "Nipple retraction")
