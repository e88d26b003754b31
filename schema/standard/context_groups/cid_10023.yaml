# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Size Specific Dose Estimation Method for CT
extensible: true
group_version: "20200919"
uid: 1.2.840.10008.6.1.947
codes:
  - (113934, DCM, "AAPM 204 Lateral Dimension")
  - (113935, DCM, "AAPM 204 AP Dimension")
  - (113936, DCM, "AAPM 204 Sum of Lateral and AP Dimension")
  - (113937, DCM, "AAPM 204 Effective Diameter Estimated From Patient Age")
  - (113988, DCM, "Estimated from Water Equivalent Diameter")
  - (113989, DCM, "Arithmetic Average of SSDE(z)")
