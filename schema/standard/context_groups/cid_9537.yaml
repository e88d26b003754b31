# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Effective Dose Calculation Method Category
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1247
codes:
  - (130126, DCM, "Radiation transport-based methods")
  - (130127, DCM, "Fractionation-based or temporally-based methods")
