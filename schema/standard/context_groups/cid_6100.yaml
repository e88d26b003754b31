# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Chest Component Category
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.420
codes:
  - (39607008, SCT, "Lung")
  - (112052, DCM, "Bronchovascular")
  - (3120008, SCT, "Pleural structure")
  - (72410000, SCT, "Mediastinum")
  - (80891009, SCT, "Heart")
  - (112053, DCM, "Osseous")
  - (281157001, SCT, "Systemic vascular structure")
  - (71616004, SCT, "Muscular")
