# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Geometry Graphical Representation
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.1304
codes:
  - (75958009, SCT, "Bounded by")
  - (111010, DCM, "Center")
  - (128137, DCM, "Geometric Centerpoint")
  - (128138, DCM, "Center of Mass")
  - (111041, DCM, "Outline")
  - (130490, DCM, "Centerline")
  - (128139, DCM, "Seed point")
  - (128140, DCM, "Representative point")
  - (128141, DCM, "Boundary point")
