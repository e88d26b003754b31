# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Consciousness
extensible: true
group_version: "20240616"
uid: 1.2.840.10008.6.1.1490
codes:
  - (248220008, SCT, "Asleep")
  - (248218005, SCT, "Awake")
  - (271782001, SCT, "Drowsy")
