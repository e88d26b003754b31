# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MRI Signal Characteristic
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1400
includes:
  - "6344"
