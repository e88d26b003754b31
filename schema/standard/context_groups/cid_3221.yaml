# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stress Test Termination Reason
extensible: true
group_version: "20190817"
uid: 1.2.840.10008.6.1.772
codes:
  - (29857009, SCT, "Chest pain")
  - (102594003, SCT, "Abnormal ECG")
  - (84229001, SCT, "Fatigue")
  - (267036007, SCT, "Dyspnea")
  - (408551003, SCT, "Patient Refused exercise test")
  - (258153002, SCT, "Target Heart Rate Achieved")
  - (67763001, SCT, "Hypotensive episode")
  - (443482000, SCT, "Hypertensive episode")
  - (44808001, SCT, "Arrhythmia")
  - (16973004, SCT, "Claudication")
  - (255253007, SCT, "End of Protocol")
  - (271594007, SCT, "Syncope")
