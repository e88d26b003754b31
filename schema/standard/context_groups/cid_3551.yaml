# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ventilation Action
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.147
codes:
  - (121168, DCM, "Begin Ventilation")
  - (121169, DCM, "End Ventilation")
