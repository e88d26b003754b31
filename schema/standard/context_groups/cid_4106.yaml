# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Quantitative Method Used for Perfusion and Tracer Kinetic Model
extensible: true
group_version: "20141110"
uid: 1.2.840.10008.6.1.991
includes:
  - "4100"
  - "4101"
  - "4102"
  - "4103"
  - "4104"
  - "4105"
codes:
  - (126342, DCM, "Model-free concentration-time quantitification")
