# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: High Risk Lesion Pathology Code from BI-RADS®
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.362
codes:
  - (6660000, SCT, "Atypical intraductal hyperplasia")
  - (33889003, SCT, "Atypical lobular hyperplasia")
  - (109888004, SCT, "Lobular carcinoma in situ of breast")
  - (111299, DCM, "Peripheral duct papillomas")
  - (71232009, SCT, "Phyllodes tumor")
