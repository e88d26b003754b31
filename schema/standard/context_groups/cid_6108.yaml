# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Chest Anatomic Structure Abnormal Distribution
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.428
codes:
  - (76171001, SCT, "Air-trapping")
  - (112079, DCM, "Architectural distortion")
  - (112080, DCM, "Mosaic perfusion")
  - (112060, DCM, "Oligemia")
  - (112081, DCM, "Pleonemia")
