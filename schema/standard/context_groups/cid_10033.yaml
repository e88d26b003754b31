# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT Reconstruction Algorithm
extensible: true
group_version: "20130207"
uid: 1.2.840.10008.6.1.958
codes:
  - (113962, DCM, "Filtered Back Projection")
  - (113963, DCM, "Iterative Reconstruction")
