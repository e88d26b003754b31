# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Volume and Dose Dosimetric Objective
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1241
codes:
  - (130016, DCM, "Minimum Absolute Volume at Radiation Dose")
  - (130017, DCM, "Maximum Absolute Volume at Radiation Dose")
