# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Myocardial Subsegment
extensible: true
group_version: "20051103"
uid: 1.2.840.10008.6.1.291
codes:
  - (304059001, SCT, "endocardial")
  - (261073003, SCT, "epicardial")
