# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Calibration Object
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.98
codes:
  - (19923001, SCT, "Catheter")
  - (102304005, SCT, "Measuring Ruler")
  - (122485, DCM, "Sphere")
