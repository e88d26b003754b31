# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Spatial and Relational Concept Segmentation Property Type
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.1195
includes:
  - "7165"
codes:
  - (112082, DCM, "Interface")
  - (112083, DCM, "Line")
  - (112084, DCM, "Lucency")
