# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: IVUS Fiducial Point
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.130
codes:
  - (397406000, SCT, "Collateral Branch of vessel")
  - (65818007, SCT, "Stent")
  - (237897009, SCT, "Vascular Calcification")
  - (40772000, SCT, "Fibrous Plaque")
  - (29092000, SCT, "Vein")
  - (397421006, SCT, "Vessel Origin")
