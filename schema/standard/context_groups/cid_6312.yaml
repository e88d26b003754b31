# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cross-sectional Scan Plane Orientation
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1369
codes:
  - (30730003, SCT, "Sagittal")
  - (24422004, SCT, "Axial")
  - (81654009, SCT, "Coronal")
  - (21114003, SCT, "Oblique")
