# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Fitzpatrick Skin Type
extensible: true
group_version: "20201115"
uid: 1.2.840.10008.6.1.1346
codes:
  - (C74569, LN, "Fitzpatrick Skin Type I")
  - (C74570, LN, "Fitzpatrick Skin Type II")
  - (C74571, LN, "Fitzpatrick Skin Type III")
  - (C74572, LN, "Fitzpatrick Skin Type IV")
  - (C74573, LN, "Fitzpatrick Skin Type V")
  - (C74574, LN, "Fitzpatrick Skin Type VI")
