# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Lobe of Lung
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.1482
codes:
  - (45653009, SCT, "Upper lobe of lung")
  - (72481006, SCT, "Middle lobe of right lung")
  - (90572001, SCT, "Lower lobe of lung")
