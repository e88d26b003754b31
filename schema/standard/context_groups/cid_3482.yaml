# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: IVUS Area Measurement
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.117
codes:
  - (122333, DCM, "EEM Cross-Sectional Area")
  - (397415007, SCT, "Vessel lumen cross-sectional area")
  - (408705002, SCT, "Stent Cross-Sectional Area")
  - (122334, DCM, "Plaque plus Media Cross-Sectional Area")
  - (122335, DCM, "In-Stent Neointimal Cross-Sectional Area")
