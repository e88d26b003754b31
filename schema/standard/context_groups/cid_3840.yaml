# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Pulmonary Vein
extensible: true
group_version: "20110818"
uid: 1.2.840.10008.6.1.290
codes:
  - (430757002, SCT, "Pulmonary Vein")
  - (27706005, SCT, "Left Pulmonary Vein")
  - (51249003, SCT, "Inferior Left Pulmonary Vein")
  - (43863001, SCT, "Superior Left Pulmonary Vein")
  - (91539005, SCT, "Right Pulmonary Vein")
  - (113273001, SCT, "Inferior Right Pulmonary Vein")
  - (8629005, SCT, "Superior Right Pulmonary Vein")
