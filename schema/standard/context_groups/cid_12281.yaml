# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Target Site Modifier
extensible: true
group_version: "20190524"
uid: 1.2.840.10008.6.1.861
codes:
  - (49370004, SCT, "Lateral")
  - (255561001, SCT, "Medial")
  - (C25569, NCIt, "Middle")
  - (255549009, SCT, "Anterior")
  - (255551008, SCT, "Posterior")
  - (261089000, SCT, "Inferior")
  - (46053002, SCT, "Distal")
  - (40415009, SCT, "Proximal")
