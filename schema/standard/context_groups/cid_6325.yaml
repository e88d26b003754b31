# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Overall Assessment from PI-RADS®
extensible: false
group_version: "20210714"
uid: 1.2.840.10008.6.1.1382
codes:
  - (RID50289, RADLEX, "PI-RADS 1 - Very low")
  - (RID50290, RADLEX, "PI-RADS 2 - Low")
  - (RID50291, RADLEX, "PI-RADS 3 - Intermediate")
  - (RID50292, RADLEX, "PI-RADS 4 - High")
  - (RID50293, RADLEX, "PI-RADS 5 - Very high")
  - (RID50322, RADLEX, "PI-RADS X - Inadequate or absent")
