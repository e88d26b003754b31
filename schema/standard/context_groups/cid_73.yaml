# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Bolus Shaping Curve
extensible: true
group_version: "20181115"
uid: 1.2.840.10008.6.1.1263
codes:
  - (130252, DCM, "Negative exponential")
  - (130253, DCM, "Linear Curve")
