# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PI-RADS® v2 T2WI PZ Lesion Assessment Category
extensible: false
group_version: "20210714"
uid: 1.2.840.10008.6.1.1386
codes:
  - (RID50302, RADLEX, "PI-RADS 1 - T2WI PZ Very low")
  - (RID50303, RADLEX, "PI-RADS 2 - T2WI PZ Low")
  - (RID50304, RADLEX, "PI-RADS 3 - T2WI PZ Intermediate")
  - (RID50305, RADLEX, "PI-RADS 4 - T2WI PZ High")
  - (RID50306, RADLEX, "PI-RADS 5 - T2WI PZ Very high")
  - (RID50324, RADLEX, "PI-RADS X - T2WI PZ Inadequate or absent")
