# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Left Ventricle Myocardial Wall 18 Segment Model
extensible: true
group_version: "20210904"
uid: 1.2.840.10008.6.1.1413
includes:
  - "3782"
  - "3783"
  - "3785"
