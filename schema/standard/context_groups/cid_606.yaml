# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Animal Shelter Type
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1071
codes:
  - (260413007, SCT, "None")
  - (127220, DCM, "Igloo")
  - (127221, DCM, "Red translucent igloo")
