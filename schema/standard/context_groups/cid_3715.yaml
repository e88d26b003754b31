# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Lesion Margin
extensible: true
group_version: "20050614"
uid: 1.2.840.10008.6.1.216
codes:
  - (82280004, SCT, "Smooth")
  - (49608001, SCT, "Irregular")
  - (371922008, SCT, "Multiple Irregularities")
  - (255321001, SCT, "Ulcerative")
