# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Overall Breast Composition from BI-RADS®
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.331
codes:
  - (129716005, SCT, "Almost entirely fat")
  - (129717001, SCT, "Scattered fibroglandular densities")
  - (129718006, SCT, "Heterogeneously dense")
  - (129719003, SCT, "Extremely dense")
