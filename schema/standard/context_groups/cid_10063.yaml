# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiation Dose Estimate Distribution Representation
extensible: true
group_version: "20170405"
uid: 1.2.840.10008.6.1.1157
codes:
  - (128484, DCM, "Isodose")
  - (128485, DCM, "Skin Dose Map")
  - (128487, DCM, "3D Dose Map")
  - (128488, DCM, "Dose Gradient")
  - (128496, DCM, "Dose Point Cloud")
  - (121342, DCM, "Dose Image")
