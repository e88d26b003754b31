# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Orientation
extensible: true
group_version: "20050822"
uid: 1.2.840.10008.6.1.467
codes:
  - (111355, DCM, "Parallel")
  - (111356, DCM, "Not parallel")
