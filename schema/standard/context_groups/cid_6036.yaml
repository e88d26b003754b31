# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Feature Scope
extensible: false
group_version: "20020904"
uid: 1.2.840.10008.6.1.366
codes:
  - (111156, DCM, "Feature detected on the only image")
  - (111157, DCM, "Feature detected on only one of the images")
  - (111158, DCM, "Feature detected on multiple images")
  - (111159, DCM, "Feature detected on images from multiple modalities")
