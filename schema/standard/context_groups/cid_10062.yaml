# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Equivalent Radiation Dose Type
extensible: true
group_version: "20170405"
uid: 1.2.840.10008.6.1.1156
codes:
  - (128535, DCM, "Maximum Equivalent Radiation Dose")
  - (128536, DCM, "Minimum Equivalent Radiation Dose")
  - (128537, DCM, "Mean Equivalent Radiation Dose")
  - (128538, DCM, "Mode Equivalent Radiation Dose")
  - (128540, DCM, "Median Equivalent Radiation Dose")
