# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Requested Report Type
extensible: true
group_version: "20160601"
uid: 1.2.840.10008.6.1.1120
codes:
  - (121362, DCM, "Preliminary Report")
  - (128005, DCM, "Final Report")
