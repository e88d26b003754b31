# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Relative Usage/Exposure Amount
extensible: true
group_version: "20050822"
uid: 1.2.840.10008.6.1.412
codes:
  - (111575, DCM, "High")
  - (111576, DCM, "Medium")
  - (111577, DCM, "Low")
  - (111587, DCM, "No known exposure")
