# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PI-RADS® v2 DCE Lesion Assessment Category
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1389
codes:
  - (RID50320, RADLEX, "PI-RADS DCE -ve")
  - (RID50321, RADLEX, "PI-RADS DCE +ve")
  - (RID50327, RADLEX, "PI-RADS X - DCE Inadequate or absent")
