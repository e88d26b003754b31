# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Elastography Site
extensible: true
group_version: "20220628"
uid: 1.2.840.10008.6.1.1448
codes:
  - (61352006, SCT, "Achilles Tendon")
  - (76752008, SCT, "Breast")
  - (64033007, SCT, "Kidney")
  - (10200004, SCT, "Liver")
  - (41216001, SCT, "Prostate")
  - (15776009, SCT, "Pancreas")
  - (18033002, SCT, "Patellar Tendon")
  - (78961009, SCT, "Spleen")
  - (245100002, SCT, "Tendon of Rotator Cuff of Shoulder")
  - (40689003, SCT, "Testis")
  - (69748006, SCT, "Thyroid")
