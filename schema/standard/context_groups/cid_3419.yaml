# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Finding Title
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.83
codes:
  - (121071, DCM, "Finding")
  - (121073, DCM, "Impression")
  - (121075, DCM, "Recommendation")
