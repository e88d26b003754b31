# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Label Type
extensible: true
group_version: "20110816"
uid: 1.2.840.10008.6.1.935
codes:
  - (113607, DCM, "Series Number")
  - (113608, DCM, "Acquisition Number")
  - (113609, DCM, "Instance Number")
