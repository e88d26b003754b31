# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: IVUS Procedure Phase
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.115
codes:
  - (128960007, SCT, "Cardiac catheterization post-intervention phase")
  - (128958005, SCT, "Cardiac catheterization pre-intervention phase")
