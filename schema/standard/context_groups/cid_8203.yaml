# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Surface Scan Registration Method Type
extensible: true
group_version: "20121129"
uid: 1.2.840.10008.6.1.956
codes:
  - (114213, DCM, "Iterative Closest Point")
  - (125022, DCM, "Fiducial Alignment")
  - (114215, DCM, "Freehand")
