# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stage
extensible: true
group_version: "20081027"
uid: 1.2.840.10008.6.1.638
codes:
  - (261613009, SCT, "Stage 0")
  - (258215001, SCT, "Stage 1")
  - (258219007, SCT, "Stage 2")
  - (258224005, SCT, "Stage 3")
  - (258228008, SCT, "Stage 4")
  - (261617005, SCT, "Stage 5")
