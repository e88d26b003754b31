# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Procedure Log Title
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.65
codes:
  - (121120, DCM, "Cath Lab Procedure Log")
