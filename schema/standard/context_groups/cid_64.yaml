# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Imaging Agent Administration Patient State
extensible: true
group_version: "20230630"
uid: 1.2.840.10008.6.1.1254
codes:
  - (39539005, SCT, "Abnormal Renal Function")
  - (113560, DCM, "Acute unilateral renal blockage")
  - (113561, DCM, "Low Thyroid Uptake")
  - (113562, DCM, "High Thyroid Uptake")
  - (113563, DCM, "Severely Jaundiced")
  - (414417004, SCT, "History of renal failure")
  - (161445009, SCT, "History of diabetes mellitus")
  - (195967001, SCT, "Asthma")
  - (60573004, SCT, "Aortic stenosis")
  - (194828000, SCT, "Angina pectoris")
  - (161505003, SCT, "History of congestive heart failure")
  - (161501007, SCT, "History of Hypertension")
  - (70995007, SCT, "Pulmonary hypertension")
  - (85898001, SCT, "Cardiomyopathy")
  - (48694002, SCT, "Anxiety")
  - (35601003, SCT, "Paraproteinemia")
  - (1162576007, SCT, "Multiple myeloma")
  - (440935004, SCT, "History of Beta-blocking agents therapy")
  - (448216007, SCT, "Malignant epithelial neoplasm of thyroid")
  - (110503, DCM, "Patient allergic to media/contrast")
