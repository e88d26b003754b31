# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: DX Anatomy Imaged
extensible: true
group_version: "20040114"
uid: 1.2.840.10008.6.1.293
includes:
  - "4031"
