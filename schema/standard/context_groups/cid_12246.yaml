# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Indication for Study
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.827
codes:
  - (386661006, SCT, "Fever")
  - (66857006, SCT, "Hemoptysis")
  - (373112006, SCT, "Murmur")
  - (13213009, SCT, "Congenital heart disease")
  - (29857009, SCT, "Chest Pain")
  - (53741008, SCT, "Coronary Artery Disease")
  - (171224000, SCT, "Heart disease risk factors")
  - (267036007, SCT, "Dyspnea")
  - (102594003, SCT, "Abnormal ECG")
  - (44808001, SCT, "Arrhythmia")
  - (194828000, SCT, "Angina pectoris")
  - (38341003, SCT, "Hypertension")
  - (80313002, SCT, "Palpitations")
  - (6456007, SCT, "Supraventricular tachycardia")
  - (271594007, SCT, "Syncope")
  - (63467002, SCT, "Left bundle branch block")
  - (368009, SCT, "Valvular heart disease")
  - (413815006, SCT, "Imaging guidance")
