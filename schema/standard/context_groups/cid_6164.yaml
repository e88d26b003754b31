# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Time Interval
extensible: true
group_version: "20050822"
uid: 1.2.840.10008.6.1.478
codes:
  - (111396, DCM, "< 3 months ago")
  - (111397, DCM, "4 months to 1 year ago")
  - (111398, DCM, "> 1 year ago")
  - (111399, DCM, "Not sure")
