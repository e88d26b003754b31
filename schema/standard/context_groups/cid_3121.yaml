# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Perfusion Morphology
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.753
codes:
  - (414795007, SCT, "Myocardial ischemia")
  - (22298006, SCT, "Myocardial Infarction")
  - (428196007, SCT, "Mixed Ischemia and Infarction")
