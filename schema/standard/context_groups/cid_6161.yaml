# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Pathological Regional Lymph Node Assessment for Breast
extensible: true
group_version: "20230630"
uid: 1.2.840.10008.6.1.475
codes:
  - (1229945006, SCT, "pNX")
  - (1229947003, SCT, "pN0")
  - (1229951001, SCT, "pN1")
  - (1229957002, SCT, "pN2")
  - (1229959004, SCT, "pN2a")
  - (1229960009, SCT, "pN2b")
  - (1229962001, SCT, "pN3")
  - (1229963006, SCT, "pN3a")
  - (1229964000, SCT, "pN3b")
  - (1229965004, SCT, "pN3c")
