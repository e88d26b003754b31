# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: ST Segment Morphology
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.779
codes:
  - (122757, DCM, "ST Depression - Horizontal")
  - (122758, DCM, "ST Depression - Upsloping")
  - (122759, DCM, "ST Depression - Downsloping")
  - (76388001, SCT, "ST Elevation")
  - (26141007, SCT, "ST Depression")
