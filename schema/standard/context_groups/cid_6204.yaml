# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Anatomic Non-colon Finding
extensible: true
group_version: "20090402"
uid: 1.2.840.10008.6.1.791
codes:
  - (10200004, SCT, "Liver")
  - (78961009, SCT, "Spleen")
  - (64033007, SCT, "Kidney")
  - (23451007, SCT, "Adrenal gland")
  - (15825003, SCT, "Aorta")
  - (64131007, SCT, "Inferior vena cava")
  - (39607008, SCT, "Lung")
  - (272673000, SCT, "Bone")
  - (40689003, SCT, "Testis")
  - (35039007, SCT, "Uterus")
  - (15497006, SCT, "Ovary")
  - (71252005, SCT, "Cervix")
  - (41216001, SCT, "Prostate")
  - (64739004, SCT, "Seminal Vesicle")
  - (34402009, SCT, "Rectum")
  - (89837001, SCT, "Bladder")
  - (71616004, SCT, "Muscle")
  - (59820001, SCT, "Blood Vessel")
  - (66754008, SCT, "Appendix")
  - (441850003, SCT, "Appendiceal stump")
