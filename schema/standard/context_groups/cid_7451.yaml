# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Family Member
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.515
codes:
  - (65656005, SCT, "Natural mother")
  - (9947008, SCT, "Natural father")
  - (73678001, SCT, "Natural sister")
  - (60614009, SCT, "Natural brother")
  - (25211005, SCT, "Aunt")
  - (38048003, SCT, "Uncle")
  - (2272004, SCT, "Half-sister")
  - (45929001, SCT, "Half-brother")
  - (17945006, SCT, "Natural grand-mother")
  - (62296006, SCT, "Natural grand-father")
  - (83420006, SCT, "Natural daughter")
  - (113160008, SCT, "Natural son")
  - (270002, SCT, "Female first cousin")
  - (11993008, SCT, "Male first cousin")
