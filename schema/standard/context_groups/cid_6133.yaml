# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Chest Quantitative Temporal Difference Type
extensible: true
group_version: "20100604"
uid: 1.2.840.10008.6.1.453
codes:
  - (442714003, SCT, "Difference in size")
  - (442726008, SCT, "Difference in location")
