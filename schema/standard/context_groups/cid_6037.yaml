# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Mammography Quantitative Temporal Difference Type
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.367
codes:
  - (129806009, SCT, "Difference in size")
  - (129807000, SCT, "Difference in opacity")
  - (129808005, SCT, "Difference in location")
  - (129809002, SCT, "Difference in spatial proximity")
  - (129810007, SCT, "Difference in number of calcifications")
