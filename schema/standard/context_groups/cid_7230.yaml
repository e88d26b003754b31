# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Automation of Measurement
extensible: true
group_version: "20200704"
uid: 1.2.840.10008.6.1.1319
codes:
  - (8359006, SCT, "Automated")
  - (87982008, SCT, "Manual")
