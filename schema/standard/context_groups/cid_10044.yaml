# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiosensitive Organ
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.976
codes:
  - (23451007, SCT, "Adrenal gland")
  - (89837001, SCT, "Bladder")
  - (12738006, SCT, "Brain")
  - (76752008, SCT, "Breast")
  - (14016003, SCT, "Bone Marrow")
  - (425647002, SCT, "Bone Surface")
  - (71854001, SCT, "Colon")
  - (32849002, SCT, "Esophagus")
  - (78076003, SCT, "Eye lenses")
  - (28231008, SCT, "Gallbladder")
  - (80891009, SCT, "Heart")
  - (64033007, SCT, "Kidney")
  - (10200004, SCT, "Liver")
  - (39607008, SCT, "Lung")
  - (59441001, SCT, "Lymph node")
  - (71616004, SCT, "Muscle")
  - (113277000, SCT, "Oral mucosa")
  - (15497006, SCT, "Ovary")
  - (15776009, SCT, "Pancreas")
  - (41216001, SCT, "Prostate")
  - (385294005, SCT, "Salivary Glands")
  - (39937001, SCT, "Skin")
  - (30315005, SCT, "Small intestine")
  - (78961009, SCT, "Spleen")
  - (69695003, SCT, "Stomach")
  - (40689003, SCT, "Testis")
  - (9875009, SCT, "Thymus")
  - (69748006, SCT, "Thyroid")
  - (35039007, SCT, "Uterus")
