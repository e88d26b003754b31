# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Attenuation Coefficient Measurement
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.461
codes:
  - (112031, DCM, "Attenuation Coefficient")
  - (112179, DCM, "Minimum Attenuation Coefficient")
  - (112180, DCM, "Maximum Attenuation Coefficient")
  - (112181, DCM, "Mean Attenuation Coefficient")
  - (112182, DCM, "Median Attenuation Coefficient")
  - (112183, DCM, "Standard Deviation of Attenuation Coefficient")
