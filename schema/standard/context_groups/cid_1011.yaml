# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Reference Geometry - Point
extensible: true
group_version: "20160905"
uid: 1.2.840.10008.6.1.1129
codes:
  - (128137, DCM, "Geometric Centerpoint")
  - (128138, DCM, "Center of Mass")
