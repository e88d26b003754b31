# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Calculated Value
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.462
codes:
  - (112017, DCM, "Cavity extent as percent of volume")
  - (112018, DCM, "Calcification extent as percent of surface")
  - (112019, DCM, "Calcification extent as percent of volume")
  - (450360000, SCT, "Coronary artery calcium score")
  - (112191, DCM, "Breast tissue density")
  - (112192, DCM, "Volume of parenchymal tissue")
  - (112193, DCM, "Volume of breast")
  - (112194, DCM, "Mass of parenchymal tissue")
  - (112195, DCM, "Mass of breast")
  - (112196, DCM, "Area of Vascular Calcification")
  - (112197, DCM, "Volume of Vascular Calcification")
  - (112198, DCM, "Percentage of Vascular Calcification")
  - (112199, DCM, "Mass of Vascular Calcification")
  - (112200, DCM, "Average calcification distance in a calcification cluster")
  - (112201, DCM, "Standard deviation distance of calcifications in a cluster")
