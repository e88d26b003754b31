# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Implant Template Modified View Orientation
extensible: true
group_version: "20101102"
uid: 1.2.840.10008.6.1.1034
codes:
  - (112300, DCM, "AP+45")
  - (112301, DCM, "AP-45")
