# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: IVUS Index/Ratio
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.119
codes:
  - (122343, DCM, "Lumen Eccentricity Index")
  - (122344, DCM, "Plaque plus Media Eccentricity Index")
  - (122345, DCM, "Remodeling Index")
  - (122346, DCM, "Stent Symmetry Index")
  - (122347, DCM, "Stent Expansion Index")
  - (122348, DCM, "Lumen Shape Index")
  - (122350, DCM, "Lumen Diameter Ratio")
  - (122351, DCM, "Stent Diameter Ratio")
  - (122352, DCM, "EEM Diameter Ratio")
