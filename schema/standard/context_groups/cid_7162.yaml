# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Surface Processing Algorithm Family
extensible: true
group_version: "20080829"
uid: 1.2.840.10008.6.1.636
codes:
  - (123101, DCM, "Neighborhood Analysis")
  - (123102, DCM, "Adaptive Filtering")
  - (123103, DCM, "Edge Detection")
  - (123104, DCM, "Morphological Operations")
  - (123105, DCM, "Histogram Analysis")
  - (123106, DCM, "Multi-Scale/Resolution Filtering")
  - (123107, DCM, "Cluster Analysis")
  - (123108, DCM, "Multispectral Processing")
  - (123109, DCM, "Manual Processing")
  - (123110, DCM, "Artificial Intelligence")
  - (123111, DCM, "Deformable Models")
