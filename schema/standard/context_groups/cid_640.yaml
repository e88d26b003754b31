# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Fibril
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1105
codes:
  - (127851, DCM, "Human alpha synuclein preformed fibrils")
  - (127852, DCM, "Mouse alpha synuclein preformed fibrils")
  - (127853, DCM, "Human Tau preformed fibrils")
  - (127854, DCM, "Mouse Tau preformed fibrils")
