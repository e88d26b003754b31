# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Non-Image Source Instance Purpose of Reference
extensible: true
group_version: "20200920"
uid: 1.2.840.10008.6.1.1134
includes:
  - "7019"
codes:
  - (128224, DCM, "Source measurement")
  - (128225, DCM, "Source report")
  - (128226, DCM, "Source raw data")
  - (125028, DCM, "Source Deformable Spatial Registration")
