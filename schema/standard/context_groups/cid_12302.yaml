# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echo Finding Observation Type
extensible: false
group_version: "20161109"
uid: 1.2.840.10008.6.1.1143
codes:
  - (125311, DCM, "Structure of the Finding Site")
  - (125312, DCM, "Behavior of the Finding Site")
  - (44324008, SCT, "Hemodynamic Measurements")
