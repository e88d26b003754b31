# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Tissue Selection
extensible: true
group_version: "20120605"
uid: 1.2.840.10008.6.1.950
codes:
  - (112719, DCM, "Nominal empty tile suppression")
  - (112720, DCM, "High threshold empty tile suppression")
  - (112721, DCM, "No empty tile suppression")
