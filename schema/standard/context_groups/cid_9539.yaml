# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Fractionation-based Effective Dose Method Modifier
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1249
codes:
  - (130130, DCM, "Equivalent 2-Gray Fractions Model")
  - (130131, DCM, "Linear-Quadratic Model")
  - (130132, DCM, "Linear-Quadratic Model with Time Factor")
  - (130133, DCM, "Linear-Quadratic-Linear Model")
  - (130134, DCM, "Linear-Quadratic Model for Low-Dose Rate Brachytherapy")
