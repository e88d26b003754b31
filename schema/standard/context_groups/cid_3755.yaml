# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cath Complication
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.250
codes:
  - (89138009, SCT, "Cardiogenic shock")
  - (44808001, SCT, "Arrhythmia")
  - (230690007, SCT, "Cerebrovascular Accident or Stroke")
  - (35304003, SCT, "Cardiac tamponade")
  - (292095005, SCT, "Contrast media adverse reaction")
  - (42343007, SCT, "Congestive heart failure")
  - (42399005, SCT, "Renal failure")
  - (414089002, SCT, "Emergency Percutaneous Coronary Intervention")
  - (414088005, SCT, "Emergency Coronary Artery Bypass")
  - (410429000, SCT, "Cardiac arrest")
