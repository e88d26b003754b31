# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Pacing
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.151
codes:
  - (18590009, SCT, "Pacing")
  - (371909000, SCT, "pacing with magnet")
  - (69158002, SCT, "atrial pacing")
  - (344994008, SCT, "ventricular pacing")
  - (371910005, SCT, "A-V sequential pacing")
  - (59218006, SCT, "temporary transcutaneous pacing")
