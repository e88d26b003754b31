# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Selection Method
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.29
codes:
  - (121410, DCM, "User chosen value")
  - (121411, DCM, "Most recent value chosen")
  - (121412, DCM, "Mean value chosen")
