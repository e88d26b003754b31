# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Brain Structure for Volumetric Measurement
extensible: true
group_version: "20220402"
uid: 1.2.840.10008.6.1.967
codes:
  - (4958002, SCT, "Amygdala")
  - (119238007, SCT, "Brain Stem")
  - (11000004, SCT, "Caudate Nucleus")
  - (25991003, SCT, "Cerebellar Cortex")
  - (33060004, SCT, "Cerebellar White Matter")
  - (113305005, SCT, "Cerebellum")
  - (40146001, SCT, "Cerebral Gray Matter")
  - (68523003, SCT, "Cerebral White Matter")
  - (1101003, SCT, "Cranial Cavity")
  - (33930006, SCT, "Cranial Subarachnoid Space")
  - (74968005, SCT, "Cavum of septum pellucidum")
  - (35918002, SCT, "Fourth Ventricle")
  - (14738005, SCT, "Globus Pallidus")
  - (5366008, SCT, "Hippocampus")
  - (263972004, SCT, "Cerebellar Subarachnoid Space")
  - (53118009, SCT, "Inferior Horn of Lateral Ventricle")
  - (66720007, SCT, "Lateral Ventricle")
  - (427667007, SCT, "Nucleus Accumbens")
  - (128319008, SCT, "Intracranial structure")
  - (89278009, SCT, "Putamen")
  - (119406000, SCT, "Thalamus")
  - (49841001, SCT, "Third ventricle")
  - (110700, DCM, "Ventral Diencephalon")
  - (110701, DCM, "White Matter T1 Hypointensity")
  - (110702, DCM, "White Matter T2 Hyperintensity")
