# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Skin Procedure
extensible: true
group_version: "20231115"
uid: 1.2.840.10008.6.1.1534
codes:
  - (302396003, SCT, "Cryotherapy to skin lesion")
  - (240977001, SCT, "Biopsy of skin")
  - (428604001, SCT, "Photodynamic therapy of skin")
  - (24977001, SCT, "Topical chemotherapy for malignant neoplasm")
  - (440258006, SCT, "Excision of skin")
  - (445907001, SCT, "Laser procedure on skin")
  - (879916008, SCT, "Radiofrequency ablation")
