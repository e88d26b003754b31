# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Alignment Method
extensible: true
group_version: "20160905"
uid: 1.2.840.10008.6.1.1130
codes:
  - (128151, DCM, "Laser Cross-hairs")
