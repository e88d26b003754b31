# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate MRI Margin Characteristic from PI-RADS®
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1399
codes:
  - (129738007, SCT, "Circumscribed lesion")
  - (RID34355, RADLEX, "Non-circumscribed margin")
  - (129741003, SCT, "Indistinct lesion")
  - (129740002, SCT, "Obscured lesion")
  - (49608001, SCT, "Irregular")
  - (129742005, SCT, "Spiculated lesion")
  - (59135002, SCT, "Encapsulated")
  - (RID49497, RADLEX, "Erased charcoal sign")
  - (130593, DCM, "Partially encapsulated")
  - (130594, DCM, "Completely encapsulated")
