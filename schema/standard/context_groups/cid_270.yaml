# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Observer Type
extensible: false
group_version: "20040920"
uid: 1.2.840.10008.6.1.40
codes:
  - (121006, DCM, "Person")
  - (121007, DCM, "Device")
