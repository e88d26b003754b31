# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Single Dose Dosimetric Objective
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1239
codes:
  - (130001, DCM, "Minimum Surface Radiation Dose")
  - (130002, DCM, "Maximum Surface Radiation Dose")
  - (130003, DCM, "Minimum Radiation Dose")
  - (130004, DCM, "Maximum Radiation Dose")
  - (130005, DCM, "Minimum Mean Radiation Dose")
  - (130006, DCM, "Maximum Mean Radiation Dose")
  - (130007, DCM, "Minimum Equivalent Uniform Dose")
  - (130008, DCM, "Maximum Equivalent Uniform Dose")
  - (130009, DCM, "Prescription Radiation Dose")
