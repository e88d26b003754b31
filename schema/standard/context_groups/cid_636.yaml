# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Temperature Sensor Device Component Type for Small Animal Procedure
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1101
codes:
  - (307047009, SCT, "Rectal temperature")
  - (C0039810, UMLS, "Thermography")
  - (127240, DCM, "Carrier temperature sensor")
