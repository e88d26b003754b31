# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stress Test Procedure Phase
extensible: true
group_version: "20081031"
uid: 1.2.840.10008.6.1.637
codes:
  - (128975004, SCT, "Resting State")
  - (432655005, SCT, "Cardiac stress state")
  - (434161005, SCT, "Peak cardiac stress state")
  - (432554001, SCT, "Cardiac stress recovery state")
  - (68978004, SCT, "Hyperventilation")
