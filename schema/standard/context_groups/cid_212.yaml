# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Generic Anatomic Location Modifier
extensible: true
group_version: "20190524"
uid: 1.2.840.10008.6.1287
codes:
  - (255549009, SCT, "Anterior")
  - (26216008, SCT, "Central")
  - (46053002, SCT, "Distal")
  - (261089000, SCT, "Inferior")
  - (49370004, SCT, "Lateral")
  - (130290, DCM, "Median")
  - (C25569, NCIt, "Middle")
  - (103342007, SCT, "Mid-longitudinal")
  - (255551008, SCT, "Posterior")
  - (40415009, SCT, "Proximal")
  - (264217000, SCT, "Superior")
