# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PI-RADS® v2 DWI Lesion Assessment Category
extensible: false
group_version: "20210714"
uid: 1.2.840.10008.6.1.1388
codes:
  - (RID50314, RADLEX, "PI-RADS 1 - DWI Very low")
  - (RID50315, RADLEX, "PI-RADS 2 - DWI Low")
  - (RID50316, RADLEX, "PI-RADS 3 - DWI Intermediate")
  - (RID50317, RADLEX, "PI-RADS 4 - DWI High")
  - (RID50318, RADLEX, "PI-RADS 5 - DWI Very high")
  - (RID50326, RADLEX, "PI-RADS X - DWI Inadequate or absent")
