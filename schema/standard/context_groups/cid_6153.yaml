# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Lesion Boundary
extensible: true
group_version: "20050822"
uid: 1.2.840.10008.6.1.468
codes:
  - (111358, DCM, "Abrupt interface")
  - (111359, DCM, "Echogenic halo")
