# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Photoacoustic Imaged Property
extensible: true
group_version: "20230626"
uid: 1.2.840.10008.6.1.1476
codes:
  - (110819, DCM, "Blood Oxygenation Level")
  - (130823, DCM, "Blood Deoxygenation Level")
  - (38082009, SCT, "Hemoglobin")
  - (110830, DCM, "Elasticity")
  - (110831, DCM, "Perfusion")
  - (59094002, SCT, "Melanin")
  - (11713004, SCT, "Water")
  - (70106000, SCT, "Lipid")
