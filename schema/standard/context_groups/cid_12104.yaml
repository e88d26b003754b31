# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Extracranial Artery
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.571
codes:
  - (80272002, SCT, "Carotid Bifurcation")
  - (21479005, SCT, "Carotid Bulb")
  - (32062004, SCT, "Common Carotid Artery")
  - (22286001, SCT, "External Carotid Artery")
  - (86117002, SCT, "Internal Carotid Artery")
  - (36765005, SCT, "Subclavian Artery")
  - (85234005, SCT, "Vertebral Artery")
