# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Perfusion Comparison Finding
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.781
codes:
  - (260388006, SCT, "No change")
  - (428927006, SCT, "New ischemia")
  - (429232006, SCT, "Less ischemia")
  - (428824000, SCT, "Resolution of ischemia")
  - (429477006, SCT, "More ischemia")
  - (429391004, SCT, "New infarction")
