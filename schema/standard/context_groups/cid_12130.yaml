# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Organ Part (Non-Lateralized)
extensible: true
group_version: "20200310"
uid: 1.2.840.10008.6.1.1316
codes:
  - (119281005, SCT, "Lobe of thyroid")
  - (362892003, SCT, "Thyroid part")
  - (40867004, SCT, "Thyroid isthmus")
