# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cranio-Caudad Angulation
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.16
codes:
  - (66787007, SCT, "Cephalic")
  - (3583002, SCT, "Caudal")
