# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: XA/XRF Anatomy Imaged
extensible: true
group_version: "20050822"
uid: 1.2.840.10008.6.1.312
includes:
  - "3010"
  - "4031"
