# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Procedural State Value
extensible: true
group_version: "20091021"
uid: 1.2.840.10008.6.1.52
codes:
  - (128975004, SCT, "Resting State")
  - (432655005, SCT, "Cardiac Stress State")
  - (109092, DCM, "Reinjection State")
  - (109093, DCM, "Redistribution State")
  - (109094, DCM, "Delayed Redistribution State")
