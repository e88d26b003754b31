# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy Accessory No-slot Holder Device Type
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1228
codes:
  - (130124, DCM, "Accessory Tray")
