# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Angle Measurement
extensible: true
group_version: "20200920"
uid: 1.2.840.10008.6.1.1342
codes:
  - (285285000, SCT, "Cobb angle")
  - (121224, DCM, "Acetabular angle")
