# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CT, MR and PET Anatomy Imaged
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.307
includes:
  - "4031"
codes:
  - (7832008, SCT, "Abdominal aorta")
  - (23451007, SCT, "Adrenal gland")
  - (57034009, SCT, "Aortic arch")
  - (12738006, SCT, "Brain")
  - (69105007, SCT, "Carotid Artery")
  - (113305005, SCT, "Cerebellum")
  - (11279006, SCT, "Circle of Willis")
  - (41801008, SCT, "Coronary artery")
  - (128320002, SCT, "Cranial venous system")
  - (299716001, SCT, "Iliac and/or femoral artery")
  - (64033007, SCT, "Kidney")
  - (10200004, SCT, "Liver")
  - (111002, SCT, "Parathyroid")
  - (81040000, SCT, "Pulmonary artery")
  - (2841007, SCT, "Renal artery")
  - (78961009, SCT, "Spleen")
  - (40689003, SCT, "Testis")
  - (113262008, SCT, "Thoracic aorta")
  - (9875009, SCT, "Thymus")
  - (69748006, SCT, "Thyroid")
  - (35039007, SCT, "Uterus")
