# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Generic Intensity and Size Measurement
extensible: true
group_version: "20141110"
uid: 1.2.840.10008.6.1.1003
includes:
  - "7180"
  - "7470"
  - "7471"
  - "7472"
