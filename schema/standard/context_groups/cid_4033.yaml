# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Proton Spectroscopy Metabolite
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.310
codes:
  - (115391007, SCT, "N-acetylaspartate")
  - (59351004, SCT, "Citrate")
  - (65123005, SCT, "Choline")
  - (14804005, SCT, "Creatine")
  - (113094, DCM, "Creatine and Choline")
  - (83036002, SCT, "Lactate")
  - (70106000, SCT, "Lipid")
  - (113095, DCM, "Lipid and Lactate")
  - (113080, DCM, "Glutamate and glutamine")
  - (25761002, SCT, "Glutamine")
  - (10944007, SCT, "Tuarine")
  - (72164009, SCT, "Inositol")
  - (113081, DCM, "Choline/Creatine Ratio")
  - (113082, DCM, "N-acetylaspartate/Creatine Ratio")
  - (113083, DCM, "N-acetylaspartate/Choline Ratio")
  - (113096, DCM, "Creatine+Choline/Citrate Ratio")
