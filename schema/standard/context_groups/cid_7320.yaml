# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Planning Method
extensible: true
group_version: "20101102"
uid: 1.2.840.10008.6.1.924
codes:
  - (112340, DCM, "Generic 2D Planning")
  - (112341, DCM, "Generic 3D Planning")
  - (112342, DCM, "Generic Planning for Hip Replacement")
  - (112343, DCM, "Generic Planning for Knee Replacement")
  - (112344, DCM, "Müller Method Planning for Hip Replacement")
