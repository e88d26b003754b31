# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Refractive Error Type
extensible: true
group_version: "20100623"
uid: 1.2.840.10008.6.1.884
codes:
  - (57190000, SCT, "Myopia")
  - (38101003, SCT, "Hyperopia")
