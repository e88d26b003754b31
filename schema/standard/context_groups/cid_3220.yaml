# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stress Symptom
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.771
includes:
  - "3202"
codes:
  - (267036007, SCT, "Dyspnea")
  - (16973004, SCT, "Claudication")
  - (271594007, SCT, "Syncope")
  - (238810007, SCT, "Flushing")
  - (422587007, SCT, "Nausea")
  - (404640003, SCT, "Dizziness")
  - (84229001, SCT, "Fatigue")
  - (29857009, SCT, "Chest pain")
  - (279084009, SCT, "Chest discomfort")
