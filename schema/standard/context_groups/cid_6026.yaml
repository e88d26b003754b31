# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mammography Assessment
extensible: true
group_version: "20050822"
uid: 1.2.840.10008.6.1.356
includes:
  - "6027"
codes:
  - (111120, DCM, "Post Procedure Mammograms for Marker Placement")
