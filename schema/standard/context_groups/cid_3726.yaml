# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Coronary Intervention Indication
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.226
codes:
  - (122171, DCM, "Coronary lesion > = 50% stenosis")
  - (89138009, SCT, "Cardiogenic Shock")
