# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Vessel Branch Modifier
extensible: true
group_version: "20190524"
uid: 1.2.840.10008.6.1.584
codes:
  - (397406000, SCT, "Collateral branch of vessel")
  - (261089000, SCT, "Inferior")
  - (49370004, SCT, "Lateral")
  - (7771000, SCT, "Left")
  - (63161005, SCT, "Main")
  - (255561001, SCT, "Medial")
  - (C25569, NCIt, "Middle")
  - (24028007, SCT, "Right")
  - (264217000, SCT, "Superior")
