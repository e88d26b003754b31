# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Assessment Basis
extensible: true
group_version: "20160318"
uid: 1.2.840.10008.6.1.1118
codes:
  - (121375, DCM, "Assessment By Comparison")
  - (121376, DCM, "Assessment By Rules")
