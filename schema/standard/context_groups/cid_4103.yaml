# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Arterial Input Function Measurement Method
extensible: true
group_version: "20141110"
uid: 1.2.840.10008.6.1.988
codes:
  - (126360, DCM, "AIF Ignored")
  - (126361, DCM, "Population Averaged AIF")
  - (126362, DCM, "User-defined AIF ROI")
  - (126363, DCM, "Automatically Detected AIF ROI")
  - (126364, DCM, "Blind Estimation of AIF")
