# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Circulatory Support Action
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.146
codes:
  - (121157, DCM, "Begin Circulatory Support")
  - (121158, DCM, "End Circulatory Support")
