# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Delivery Time Structure
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1243
codes:
  - (130096, DCM, "Single Fraction")
  - (130097, DCM, "Standard Fractionation")
  - (130098, DCM, "Hypo-fractionation")
  - (130099, DCM, "Hyper-fractionation")
  - (130100, DCM, "Continuous Temporary")
  - (130101, DCM, "Continuous Permanent")
