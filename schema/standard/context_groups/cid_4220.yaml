# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Visual Fixation Quality During Acquisition
extensible: true
group_version: "20090917"
uid: 1.2.840.10008.6.1.819
codes:
  - (55011004, SCT, "Steady")
  - (103361006, SCT, "Not Steady")
  - (82334004, SCT, "Indeterminate")
