# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Temporal Period Relating to Procedure or Therapy
extensible: true
group_version: "20050110"
uid: 1.2.840.10008.6.1.569
codes:
  - (303110006, SCT, "After Procedure")
  - (307154001, SCT, "During Procedure")
  - (307153007, SCT, "Before Procedure")
