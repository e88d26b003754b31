# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Indications for Stress Test
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.756
codes:
  - (29857009, SCT, "Chest Pain")
  - (262068006, SCT, "Pre-operative")
  - (53741008, SCT, "Coronary Artery Disease")
  - (84114007, SCT, "Heart failure")
  - (171224000, SCT, "Heart disease risk factors")
  - (267036007, SCT, "Dyspnea")
  - (371822007, SCT, "Post PTCA")
  - (399261000, SCT, "History of CABG")
  - (165084003, SCT, "Abnormal exercise tolerance test")
  - (102594003, SCT, "Abnormal ECG")
  - (44808001, SCT, "Arrhythmia")
  - (194828000, SCT, "Angina pectoris")
  - (38341003, SCT, "Hypertension")
  - (80313002, SCT, "Palpitations")
  - (6456007, SCT, "Supraventricular tachycardia")
  - (271594007, SCT, "Syncope")
  - (399211009, SCT, "History of Myocardial Infarction")
  - (63467002, SCT, "Left bundle branch block")
  - (368009, SCT, "Valvular heart disease")
  - (429060002, SCT, "Occupational requirement")
