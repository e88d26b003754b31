# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mammography CAD Analysis Type
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.373
codes:
  - (133884007, SCT, "Spatial collocation analysis")
  - (133885008, SCT, "Spatial proximity analysis")
  - (133886009, SCT, "Temporal correlation")
  - (133887000, SCT, "Image quality analysis")
  - (133888005, SCT, "Focal asymmetric density analysis")
  - (133889002, SCT, "Asymmetric breast tissue analysis")
  - (133890006, SCT, "Breast composition analysis")
  - (111233, DCM, "Individual Impression/Recommendation Analysis")
  - (111234, DCM, "Overall Impression/Recommendation Analysis")
