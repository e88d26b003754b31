# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PI-RADS® v2 Lesion Assessment Category
extensible: false
group_version: "20210714"
uid: 1.2.840.10008.6.1.1385
codes:
  - (RID50296, RADLEX, "PI-RADS 1 - Very low (lesion)")
  - (RID50297, RADLEX, "PI-RADS 2 - Low (lesion)")
  - (RID50298, RADLEX, "PI-RADS 3 - Intermediate (lesion)")
  - (RID50299, RADLEX, "PI-RADS 4 - High (lesion)")
  - (RID50300, RADLEX, "PI-RADS 5 - Very high (lesion)")
  - (RID50323, RADLEX, "PI-RADS X - Inadequate or absent (lesion)")
