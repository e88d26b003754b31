# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Risk Factor
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.409
includes:
  - "6081"
  - "6088"
