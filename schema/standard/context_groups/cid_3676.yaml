# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Lead Measurement Technique
extensible: true
group_version: "20180325"
uid: 1.2.840.10008.6.1.190
codes:
  - (373098007, SCT, "Averaged")
  - (373115008, SCT, "Routine")
  - (373099004, SCT, "Median")
  - (371916004, SCT, "Representative")
  - (371871002, SCT, "Single Beats")
