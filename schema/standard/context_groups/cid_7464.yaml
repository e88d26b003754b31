# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Region of Interest Measurement Modifier
extensible: true
group_version: "20121101"
uid: 1.2.840.10008.6.1.951
includes:
  - "3488"
codes:
  - (386136009, SCT, "Standard Deviation")
  - (255619001, SCT, "Total")
  - (373099004, SCT, "Median")
  - (373100007, SCT, "Mode")
  - (126031, DCM, "Peak Value Within ROI")
  - (C0681921, UMLS, "Coefficient of Variance")
  - (126051, DCM, "Skewness")
  - (126052, DCM, "Kurtosis")
  - (C1711260, UMLS, "Variance")
  - (C2347976, UMLS, "Root Mean Square")
