# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Blood Pressure Method
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.152
codes:
  - (371911009, SCT, "Blood pressure cuff method")
