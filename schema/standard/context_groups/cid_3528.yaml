# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Blood pH
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.142
codes:
  - (11558-4, LN, "Blood pH")
  - (2744-1, LN, "Arterial Blood pH")
  - (2746-6, LN, "Venous Blood pH")
