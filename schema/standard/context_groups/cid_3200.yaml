# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stress Test Procedure
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.755
codes:
  - (165079009, SCT, "Exercise stress test")
  - (424064009, SCT, "Pharmacologic stress test")
  - (428813002, SCT, "Pharmacologic and exercise stress test")
  - (428685003, SCT, "Paced stress test")
