# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Fetal Biometry Anatomic Site
extensible: true
group_version: "20200704"
uid: 1.2.840.10008.6.1.1005
codes:
  - (818981001, SCT, "Abdomen")
  - (113305005, SCT, "Cerebellum")
  - (54165005, SCT, "Cisterna Magna")
  - (71341001, SCT, "Femur")
  - (56459004, SCT, "Foot")
  - (64033007, SCT, "Kidney")
  - (89546000, SCT, "Skull")
  - (816094009, SCT, "Thorax")
  - (22943007, SCT, "Trunk")
