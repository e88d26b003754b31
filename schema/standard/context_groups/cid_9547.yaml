# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Beam Limiting Device Orientation Label
extensible: true
group_version: "20190715"
uid: 1.2.840.10008.6.1.1294
codes:
  - (130334, DCM, "X Orientation")
  - (130335, DCM, "Y Orientation")
