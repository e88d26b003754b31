# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Refractive Surgery Type
extensible: true
group_version: "20181111"
uid: 1.2.840.10008.6.1.880
codes:
  - (51683002, SCT, "RK")
  - (397516006, SCT, "PRK")
  - (312965008, SCT, "LASIK")
  - (414582004, SCT, "LASEK")
  - (111681, DCM, "SMILE")
