# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Opt Scan Pattern Type
extensible: true
group_version: "20170405"
uid: 1.2.840.10008.6.1.1152
codes:
  - (128279, DCM, "Cube B-scan pattern")
  - (128280, DCM, "Raster B-scan pattern")
  - (128281, DCM, "Line B-scan pattern")
  - (128282, DCM, "Radial B-scan pattern")
  - (128283, DCM, "Cross B-scan pattern")
  - (128284, DCM, "Circle B-scan pattern")
  - (128285, DCM, "Concentric circle B-scan pattern")
  - (128286, DCM, "Circle-raster B-scan pattern")
  - (128287, DCM, "Circle-radial B-scan pattern")
  - (128288, DCM, "Grid B-scan pattern")
