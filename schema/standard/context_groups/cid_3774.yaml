# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Social History
extensible: true
group_version: "20220922"
uid: 1.2.840.10008.6.1.262
codes:
  - (365981007, SCT, "Tobacco Smoking Behavior")
  - (228366006, SCT, "Drug misuse behavior")
  - (256235009, SCT, "Exercise")
  - (364393001, SCT, "Nutrition")
  - (897148007, SCT, "Alcohol consumption")
