# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mediastinum Anatomy
extensible: true
group_version: "20200309"
uid: 1.2.840.10008.6.1.1314
codes:
  - (368536000, SCT, "Axillary Fascia")
  - (28700002, SCT, "Carina")
  - (51345006, SCT, "Carotid Body")
  - (50016007, SCT, "Costal Cartilage")
  - (280062008, SCT, "Esophageal Hiatus")
  - (32849002, SCT, "Esophagus")
  - (80891009, SCT, "Heart")
  - (75245000, SCT, "Left main bronchus")
  - (2160002, SCT, "Ligamentum arteriosum")
  - (59441001, SCT, "Lymph node")
  - (91134007, SCT, "Mitral Valve")
  - (39057004, SCT, "Pulmonary valve")
  - (70074004, SCT, "Right main bronchus")
  - (1732005, SCT, "Thoracic Duct")
  - (9875009, SCT, "Thymus Gland")
  - (69748006, SCT, "Thyroid")
  - (44567001, SCT, "Trachea")
  - (31764008, SCT, "Trapezius muscle")
  - (46030003, SCT, "Tricuspid Valve")
  - (21814001, SCT, "Ventricle")
