# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CAD Analysis Type
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.457
codes:
  - (133884007, SCT, "Spatial collocation analysis")
  - (133885008, SCT, "Spatial proximity analysis")
  - (133886009, SCT, "Temporal correlation")
  - (133887000, SCT, "Image quality analysis")
