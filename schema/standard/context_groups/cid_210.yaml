# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Qualitative Evaluation Modifier Type
extensible: true
group_version: "20190524"
uid: 1.2.840.10008.6.1.1285
codes:
  - (272741003, SCT, "Laterality")
  - (106233006, SCT, "Topographical modifier")
