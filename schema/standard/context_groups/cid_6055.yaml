# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast Clinical Finding or Indicated Problem
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.384
codes:
  - (268951004, SCT, "O/E - Breast lump palpated")
  - (290113009, SCT, "Bloody nipple discharge")
  - (111478, DCM, "Non-bloody discharge (from nipple)")
  - (111479, DCM, "Difficult physical/clinical examination")
  - (271989003, SCT, "Disorder of breast implant")
  - (129797000, SCT, "Skin thickening of breast")
  - (129796009, SCT, "Skin retraction of breast")
  - (87386002, SCT, "Peau d'orange surface of breast")
  - (290119008, SCT, "Nipple problem")
  - (164150006, SCT, "O/E - axillary lymphadenopathy")
  - (53430007, SCT, "Breast pain")
  - (111480, DCM, "Cancer elsewhere")
  - (89164003, SCT, "Breast lump")
  - (290069002, SCT, "Discoloration of skin of breast")
  - (129748009, SCT, "Radiographic calcification finding")
  - (111126, DCM, "Image detected mass")
  - (162164007, SCT, "Nipple discharge symptom")
  - (247441003, SCT, "Erythema")
  - (274303007, SCT, "O/E - lymphadenopathy")
  - (255052006, SCT, "Disseminated malignancy of unknown primary")
