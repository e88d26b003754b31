# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Specimen Stain for Confocal Microscopy
extensible: true
group_version: "20231115"
uid: 1.2.840.10008.6.1.1480
codes:
  - (387372003, SCT, "aluminum chloride")
  - (85596006, SCT, "fluorescein stain")
  - (255800009, SCT, "immunofluorescent stain")
  - (7539900, SCT, "citric acid")
  - (9010006, SCT, "methyl blue stain")
  - (29522004, SCT, "toluidine blue stain")
  - (77073008, SCT, "nile blue stain")
  - (48540004, SCT, "patent blue V sodium salt stain")
  - (29252006, SCT, "acridine orange stain")
  - (2869004, SCT, "Acetic acid")
