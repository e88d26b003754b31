# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Diagnostic Imaging Report Purpose of Reference
extensible: true
group_version: "20100604"
uid: 1.2.840.10008.6.1.484
codes:
  - (121079, DCM, "Baseline")
  - (121080, DCM, "Best illustration of finding")
  - (121112, DCM, "Source of Measurement")
  - (121200, DCM, "Illustration of ROI")
