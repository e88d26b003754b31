# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Exerciser Device
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.758
codes:
  - (739006, SCT, "Bicycle ergometer")
  - (1211003, SCT, "Treadmill")
  - (429560009, SCT, "Arm ergometer")
