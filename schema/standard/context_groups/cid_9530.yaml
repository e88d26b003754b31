# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Percentage and Dose Dosimetric Objective
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1240
codes:
  - (130014, DCM, "Minimum Percent Volume at Radiation Dose")
  - (130015, DCM, "Maximum Percent Volume at Radiation Dose")
