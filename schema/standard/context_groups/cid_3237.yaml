# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Wall Motion Comparison Finding
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.783
codes:
  - (260388006, SCT, "No change")
  - (429058004, SCT, "New wall motion abnormality")
  - (428825004, SCT, "Improvement of wall motion")
