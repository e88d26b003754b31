# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiographic Anatomy Finding or Feature
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.429
includes:
  - "6110"
  - "6111"
  - "6112"
  - "6113"
  - "6114"
  - "6116"
  - "6117"
codes:
  - (112082, DCM, "Interface")
  - (112083, DCM, "Line")
  - (112084, DCM, "Lucency")
