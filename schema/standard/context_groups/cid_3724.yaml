# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Smoking History
extensible: true
group_version: "20070827"
uid: 1.2.840.10008.6.1.225
codes:
  - (266919005, SCT, "No History of Smoking")
  - (77176002, SCT, "Current Smoker")
  - (8517006, SCT, "Former Smoker")
