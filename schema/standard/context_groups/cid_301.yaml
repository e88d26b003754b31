# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Multi-energy Material Unit
extensible: true
group_version: "20181109"
uid: 1.2.840.10008.6.1.1209
codes:
  - (mg/cm3, UCUM, "mg/cm^3")
  - ([hnsf'U], UCUM, "Hounsfield Unit")
  - (10*23/ml, UCUM, "Electron Density")
  - (129320, DCM, "Effective Atomic Number")
  - (129321, DCM, "Modified Hounsfield Unit")
  - (mg/ml, UCUM, "mg/ml")
  - (%, UCUM, "Percent")
