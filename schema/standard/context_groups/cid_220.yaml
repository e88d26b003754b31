# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Significance Level
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.25
codes:
  - (371925005, SCT, "Most significant")
  - (371926006, SCT, "Highly significant")
  - (386134007, SCT, "Significant")
  - (371928007, SCT, "Not significant")
  - (386135008, SCT, "Significance Undetermined")
