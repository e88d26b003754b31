# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hemodynamic Patient State
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.154
codes:
  - (128974000, SCT, "Baseline state")
  - (40199007, SCT, "Supine body position")
  - (128975004, SCT, "Resting state")
  - (128976003, SCT, "Exercise state")
  - (128977007, SCT, "Post-exercise state")
