# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echocardiography Pulmonic Valve Measurement
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.602
includes:
  - "12220"
  - "12222"
codes:
  - (18096-8, LN, "Pulmonic Valve Area by continuity")
  - (18042-2, LN, "Pulmonic Valve Ejection Time")
  - (399238002, SCT, "Ratio of Pulmonic Valve Acceleration Time to Ejection Time")
  - (20295-2, LN, "Time from Q wave to Pulmonic Valve Closes")
