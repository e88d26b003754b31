# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echo Pattern
extensible: true
group_version: "20050822"
uid: 1.2.840.10008.6.1.469
codes:
  - (111361, DCM, "Anechoic")
  - (111362, DCM, "Hyperechoic")
  - (111363, DCM, "Complex")
  - (111364, DCM, "Hypoechoic")
  - (111365, DCM, "Isoechoic")
