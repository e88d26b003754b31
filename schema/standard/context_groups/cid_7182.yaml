# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Abstract Multi-dimensional Image Model Dimension Semantic
extensible: true
group_version: "20100825"
uid: 1.2.840.10008.6.1.919
codes:
  - (110856, DCM, "Linear Displacement")
  - (110857, DCM, "Photon Energy")
  - (110858, DCM, "Time")
  - (110859, DCM, "Angle")
