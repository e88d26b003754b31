# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Imaging Contrast Agent Ingredient
extensible: true
group_version: "20190817"
uid: 1.2.840.10008.6.1.11
codes:
  - (44588005, SCT, "Iodine")
  - (58281002, SCT, "Gadolinium")
  - (31811003, SCT, "Carbon Dioxide")
  - (39290007, SCT, "Barium")
  - (83598005, SCT, "Xenon")
  - (15158005, SCT, "Air")
  - (24099007, SCT, "Oxygen")
  - (11713004, SCT, "Water")
  - (3829006, SCT, "Iron")
