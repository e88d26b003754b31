# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Study Quality
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.746
codes:
  - (122740, DCM, "Excellent image quality")
  - (122741, DCM, "Good image quality")
  - (122742, DCM, "Poor image quality")
  - (111235, DCM, "Unusable - Quality renders image unusable")
