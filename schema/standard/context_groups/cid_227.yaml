# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Sample Statistical Descriptor
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.32
codes:
  - (121415, DCM, "Percentile Ranking of measurement")
  - (121416, DCM, "Z-Score of measurement")
