# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Diabetic Therapy
extensible: true
group_version: "20141103"
uid: 1.2.840.10008.6.1.223
codes:
  - (170745003, SCT, "Diabetic on Dietary Treatment")
  - (170746002, SCT, "Diabetic on Oral Treatment")
  - (170747006, SCT, "Diabetic on Insulin")
