# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Left Ventricle Myocardial Wall 17 Segment Model
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.218
includes:
  - "3782"
  - "3783"
  - "3784"
codes:
  - (128564006, SCT, "apex of left ventricle")
