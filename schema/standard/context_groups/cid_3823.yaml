# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Respiratory Status
extensible: true
group_version: "20051103"
uid: 1.2.840.10008.6.1.278
codes:
  - (14910006, SCT, "inspiration")
  - (58322009, SCT, "expiration")
  - (45804006, SCT, "autonomous breathing")
  - (261039008, SCT, "Valsalva maneuver")
  - (122612, DCM, "central breathing position")
  - (386616007, SCT, "shallow breathing")
