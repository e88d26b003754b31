# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Magnification Selection
extensible: true
group_version: "20120605"
uid: 1.2.840.10008.6.1.949
codes:
  - (112715, DCM, "5X")
  - (112716, DCM, "10X")
  - (112717, DCM, "20X")
  - (112718, DCM, "40X")
