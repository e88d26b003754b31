# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: ECG Finding
extensible: true
group_version: "20230630"
uid: 1.2.840.10008.6.1.776
codes:
  - (164854000, SCT, "Normal")
  - (284470004, SCT, "Atrial premature contraction")
  - (251175005, SCT, "Ventricular premature contraction")
  - (49436004, SCT, "Atrial Fibrillation")
  - (6456007, SCT, "Supraventricular Tachycardia")
  - (66657009, SCT, "Non-sustained ventricular tachycardia")
  - (25569003, SCT, "Ventricular tachycardia")
  - (71908006, SCT, "Ventricular fibrillation")
  - (4554005, SCT, "Intraventricular conduction disturbance")
  - (63467002, SCT, "Left bundle branch block")
  - (59118001, SCT, "Right bundle branch block")
  - (251120003, SCT, "Incomplete Left bundle branch block")
  - (251124007, SCT, "Incomplete Right bundle branch block")
  - (74021003, SCT, "Bifascicular Block")
  - (37760005, SCT, "Left anterior fascicular block")
  - (62026008, SCT, "Left posterior fascicular block")
  - (270492004, SCT, "First degree Atrioventricular block")
  - (195042002, SCT, "Second degree Atrioventricular block")
  - (27885002, SCT, "Third degree Atrioventricular block")
  - (195060002, SCT, "Ventricular pre-excitation")
  - (26141007, SCT, "ST depression")
  - (76388001, SCT, "ST elevation")
  - (428417006, SCT, "Early repolarization")
  - (428750005, SCT, "Nonspecific ST-T abnormality")
  - (428549008, SCT, "Secondary ST-T abnormality")
