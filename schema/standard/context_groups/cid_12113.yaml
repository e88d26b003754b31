# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Abdominopelvic Vein (Paired)
extensible: true
group_version: "20200310"
uid: 1.2.840.10008.6.1.580
codes:
  - (46027005, SCT, "Common iliac vein")
  - (110568007, SCT, "Gastric vein")
  - (397439002, SCT, "Ileal vein")
  - (976004, SCT, "Ovarian vein")
  - (31688004, SCT, "Testicular Vein")
