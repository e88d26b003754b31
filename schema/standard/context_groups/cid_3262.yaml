# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: ECG Patient State Value
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.58
codes:
  - (128974000, SCT, "Baseline state")
  - (128976003, SCT, "Exercise state")
  - (128977007, SCT, "Post-exercise state")
  - (128975004, SCT, "Resting state")
  - (40199007, SCT, "Supine body position")
