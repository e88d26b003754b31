# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Chest Opacity Descriptor
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.443
codes:
  - (112146, DCM, "Acinar")
  - (112147, DCM, "Air space")
  - (112148, DCM, "Fibronodular")
  - (112149, DCM, "Fluffy")
  - (112150, DCM, "Linear")
  - (112151, DCM, "Profusion")
  - (112152, DCM, "Silhouette sign")
