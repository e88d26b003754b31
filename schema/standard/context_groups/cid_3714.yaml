# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Thrombus
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.215
codes:
  - (373140001, SCT, "No Thrombus")
  - (373141002, SCT, "Possible Thrombus")
  - (373142009, SCT, "Definite Thrombus")
  - (373143004, SCT, "Severe Thrombus")
