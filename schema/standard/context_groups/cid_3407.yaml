# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Object Reference Purpose
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.72
codes:
  - (122072, DCM, "Pre-procedure log")
  - (122073, DCM, "Analysis or measurements for current procedure")
  - (122075, DCM, "Prior report for current patient")
