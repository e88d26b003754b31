# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: IVUS Plaque Composition
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.129
codes:
  - (40772000, SCT, "Fibrous Plaque")
  - (237897009, SCT, "Vascular Calcification")
  - (396339007, SCT, "Thrombus")
  - (122394, DCM, "Fibro-Lipidic Plaque")
  - (122395, DCM, "Necrotic-Lipidic Plaque")
