# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MI Type
extensible: true
group_version: "20070827"
uid: 1.2.840.10008.6.1.224
codes:
  - (401314000, SCT, "Non ST Elevation Myocardial Infarction")
  - (401303003, SCT, "ST Elevation Myocardial Infarction")
