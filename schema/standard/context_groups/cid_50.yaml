# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Instance Availability Status
extensible: false
group_version: "20090616"
uid: 1.2.840.10008.6.1.811
codes:
  - (NEARLINE, DCM, "Nearline")
  - (OFFLINE, DCM, "Offline")
  - (ONLINE, DCM, "Online")
  - (UNAVAILABLE, DCM, "Unavailable")
