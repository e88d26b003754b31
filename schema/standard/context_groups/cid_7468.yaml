# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Texture Measurement
extensible: true
group_version: "20190121"
uid: 1.2.840.10008.6.1.1001
includes:
  - "7478"
  - "7467"
  - "7475"
  - "7476"
  - "7479"
  - "7500"
  - "7501"
codes:
  - (126050, DCM, "Fractal Dimension")
