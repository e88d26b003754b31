# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Treatment Preparation Device
extensible: true
group_version: "20240612"
uid: 1.2.840.10008.6.1.1420
includes:
  - "9513"
  - "9515"
  - "9575"
  - "9572"
  - "9578"
