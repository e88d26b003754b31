# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: No-Parameter Dosimetric Objective
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1242
codes:
  - (130018, DCM, "Minimize Meterset")
