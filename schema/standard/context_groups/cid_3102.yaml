# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Rest/Stress State
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.738
codes:
  - (128975004, SCT, "Resting State")
  - (109091, DCM, "Cardiac Stress State")
