# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Adverse Outcome
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.78
includes:
  - "3754"
  - "3755"
codes:
  - (122167, DCM, "Death During Catheterization")
