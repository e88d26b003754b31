# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Aorta Finding Site
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.871
codes:
  - (8128003, SCT, "Root of Aorta")
  - (81128002, SCT, "Structure Sinus of Valsalva")
  - (36371001, SCT, "Left Sinus of Valsalva")
  - (89093001, SCT, "Right Sinus of Valsalva")
  - (24865005, SCT, "Non-coronary Sinus")
  - (443167003, SCT, "Aortic Sinotubular Junction")
  - (54247002, SCT, "Ascending Aorta")
  - (57034009, SCT, "Aortic Arch")
  - (88593004, SCT, "Aortic Isthmus")
  - (7305005, SCT, "Coarctation of Aorta")
  - (113262008, SCT, "Thoracic Aorta")
  - (7832008, SCT, "Abdominal Aorta")
  - (1918003, SCT, "Supra Renal Aorta")
  - (28205006, SCT, "Infra-Renal Aorta")
  - (12691009, SCT, "Innominate Artery")
  - (65355003, SCT, "Right Common Carotid Artery")
  - (29700009, SCT, "Right Subclavian Artery")
  - (113263003, SCT, "Left Common Carotid Artery")
  - (85235006, SCT, "Left Subclavian Artery")
