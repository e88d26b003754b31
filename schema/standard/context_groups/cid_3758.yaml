# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiovascular Family History
extensible: true
group_version: "20111028"
uid: 1.2.840.10008.6.1.253
codes:
  - (266894000, SCT, "Family history of cardiovascular disease")
  - (160303001, SCT, "Family history of diabetes mellitus")
  - (266897007, SCT, "Family history of myocardial infarction")
  - (430091005, SCT, "Family history of coronary arteriosclerosis")
  - (160274005, SCT, "No family history of diabetes")
  - (160270001, SCT, "No family history of cardiovascular disease")
  - (407559004, SCT, "Family history unknown")
