# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Use Status
extensible: true
group_version: "20070827"
uid: 1.2.840.10008.6.1.261
codes:
  - (385656004, SCT, "Ended")
  - (385655000, SCT, "Suspended")
  - (385651009, SCT, "In progress")
