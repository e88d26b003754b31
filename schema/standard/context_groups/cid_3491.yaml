# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: IVUS Lesion Morphology
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.125
includes:
  - "3495"
codes:
  - (122356, DCM, "Soft plaque")
  - (122357, DCM, "In-Stent Neointima")
  - (233981004, SCT, "Arterial (True) Aneurysm")
  - (22036004, SCT, "Pseudo Aneurysm")
  - (122361, DCM, "False Lumen")
  - (255465008, SCT, "Concentric")
  - (255380003, SCT, "Eccentric")
  - (62189002, SCT, "Plaque Ulceration")
  - (122363, DCM, "Plaque Rupture")
  - (122389, DCM, "Vulnerable Plaque")
  - (122390, DCM, "Eroded Plaque")
