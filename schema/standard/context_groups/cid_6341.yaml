# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MRI Margin Characteristic
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1398
includes:
  - "6342"
