# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mixed Breed
extensible: true
group_version: "20080324"
uid: 1.2.840.10008.6.1.823
codes:
  - (132653001, SCT, "Mixed breed cat")
  - (131607005, SCT, "Mixed breed goat")
  - (132619000, SCT, "Mixed breed dog")
  - (406721004, SCT, "Mixed breed horse")
  - (406722006, SCT, "Mixed breed sheep")
  - (406723001, SCT, "Mixed breed chicken")
  - (409906003, SCT, "Mixed breed cattle")
  - (417012009, SCT, "Mixed breed pig")
