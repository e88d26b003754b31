# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Normal-Abnormal
extensible: false
group_version: "20170914"
uid: 1.2.840.10008.6.1.36
codes:
  - (17621005, SCT, "Normal")
  - (263654008, SCT, "Abnormal")
  - (371934000, SCT, "Normality Undetermined")
