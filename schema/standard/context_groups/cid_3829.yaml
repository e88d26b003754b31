# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Pulmonary Artery
extensible: true
group_version: "20110818"
uid: 1.2.840.10008.6.1.281
codes:
  - (45341000, SCT, "Trunk of pulmonary artery")
  - (79142001, SCT, "Suprapulmonic valve area")
  - (90315007, SCT, "pulmonary valve sinuses")
  - (50408007, SCT, "Left pulmonary artery")
  - (78480002, SCT, "Right pulmonary artery")
