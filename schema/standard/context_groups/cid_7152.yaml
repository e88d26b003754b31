# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Structure Segmentation Type
extensible: true
group_version: "20130617"
uid: 1.2.840.10008.6.1.498
codes:
  - (80891009, SCT, "Heart")
  - (15825003, SCT, "Aorta")
  - (87878005, SCT, "Left Ventricle")
  - (53085002, SCT, "Right Ventricle")
  - (76848001, SCT, "Pericardium")
  - (25489000, SCT, "Pericardial cavity")
