# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Pelvic Organ Segmentation Type
extensible: true
group_version: "20230630"
uid: 1.2.840.10008.6.1.506
codes:
  - (89837001, SCT, "Bladder")
  - (71252005, SCT, "Cervix")
  - (31435000, SCT, "Fallopian tube")
  - (45292006, SCT, "Vulva")
  - (699886009, SCT, "Female internal genitalia")
  - (90418005, SCT, "Male external genitalia")
  - (38242008, SCT, "Male internal genitalia")
  - (15497006, SCT, "Ovary")
  - (816092008, SCT, "Pelvis")
  - (816989007, SCT, "Pelvic cavity, false and/or true")
  - (816990003, SCT, "Pelvic cavity, false")
  - (816991004, SCT, "Pelvic cavity, true")
  - (41216001, SCT, "Prostate")
  - (34402009, SCT, "Rectum")
  - (64739004, SCT, "Seminal Vesicle")
  - (40689003, SCT, "Testis")
  - (35039007, SCT, "Uterus")
  - (76784001, SCT, "Vagina")
  - (57671007, SCT, "Vas deferens")
