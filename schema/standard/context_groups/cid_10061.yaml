# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Absorbed Radiation Dose Type
extensible: true
group_version: "20170405"
uid: 1.2.840.10008.6.1.1155
codes:
  - (128531, DCM, "Maximum Absorbed Radiation Dose")
  - (128532, DCM, "Minimum Absorbed Radiation Dose")
  - (128533, DCM, "Mean Absorbed Radiation Dose")
  - (128534, DCM, "Mode Absorbed Radiation Dose")
  - (128539, DCM, "Median Absorbed Radiation Dose")
