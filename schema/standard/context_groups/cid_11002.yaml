# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Acoustic Coupling Medium
extensible: true
group_version: "20230626"
uid: 1.2.840.10008.6.1.1472
codes:
  - (11713004, SCT, "Water")
  - (12977001, SCT, "Deuterium oxide")
  - (1004163002, SCT, "Ultrasound coupling gel")
  - (15158005, SCT, "Air")
