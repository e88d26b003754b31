# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Partial View Section for Mammography
extensible: false
group_version: "20050110"
uid: 1.2.840.10008.6.1.292
codes:
  - (255549009, SCT, "Anterior")
  - (255551008, SCT, "Posterior")
  - (264217000, SCT, "Superior")
  - (261089000, SCT, "Inferior")
  - (255561001, SCT, "Medial")
  - (49370004, SCT, "Lateral")
  - (26216008, SCT, "Central")
