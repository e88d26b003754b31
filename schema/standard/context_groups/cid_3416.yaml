# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Respiration Rhythm
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.81
codes:
  - (5467003, SCT, "normal respiratory rhythm")
  - (248585001, SCT, "irregular breathing")
  - (23141003, SCT, "gasping respiration")
  - (248584002, SCT, "abnormal respiratory rhythm")
  - (271824009, SCT, "respiration intermittent")
