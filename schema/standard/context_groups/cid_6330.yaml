# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PI-RADS® v2 T2WI TZ Lesion Assessment Category
extensible: false
group_version: "20210714"
uid: 1.2.840.10008.6.1.1387
codes:
  - (RID50308, RADLEX, "PI-RADS 1 - T2WI TZ Very low")
  - (RID50309, RADLEX, "PI-RADS 2 - T2WI TZ Low")
  - (RID50310, RADLEX, "PI-RADS 3 - T2WI TZ Intermediate")
  - (RID50311, RADLEX, "PI-RADS 4 - T2WI TZ High")
  - (RID50312, RADLEX, "PI-RADS 5 - T2WI TZ Very high")
  - (RID50325, RADLEX, "PI-RADS X - T2WI TZ Inadequate or absent")
