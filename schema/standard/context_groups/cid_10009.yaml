# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Measured/Calculated
extensible: true
group_version: "20051101"
uid: 1.2.840.10008.6.1.542
codes:
  - (258104002, SCT, "Measured")
  - (258090004, SCT, "Calculated")
  - (414135002, SCT, "Estimated")
