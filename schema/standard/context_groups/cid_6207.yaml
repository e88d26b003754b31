# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Colon Quantitative Temporal Difference Type
extensible: true
group_version: "20090717"
uid: 1.2.840.10008.6.1.794
codes:
  - (442714003, SCT, "Difference in size")
  - (442726008, SCT, "Difference in location")
  - (442707000, SCT, "Difference in attenuation")
