# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate Relational Measurement
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1408
codes:
  - (130557, DCM, "Distance from neurovascular bundle")
  - (130558, DCM, "Lesion capsular contact length")
