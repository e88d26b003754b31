# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hemodynamic Flow
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.168
codes:
  - (122161, DCM, "Pulmonary Flow")
  - (122162, DCM, "Systemic Flow")
