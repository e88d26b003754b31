# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Valvular Abnormality
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.212
codes:
  - (44241007, SCT, "Stenosis")
  - (10337008, SCT, "Regurgitation")
  - (373136005, SCT, "Calcified Heart Valve")
  - (373137001, SCT, "Immobile Heart Valve")
  - (127856, DCM, "Heart Valve Flail")
  - (89736004, SCT, "Valvular endocarditis")
