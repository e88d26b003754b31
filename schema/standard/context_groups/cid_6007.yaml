# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Margin Characteristic from BI-RADS®
extensible: true
group_version: "20050822"
uid: 1.2.840.10008.6.1.337
codes:
  - (129738007, SCT, "Circumscribed lesion")
  - (129739004, SCT, "Microlobulated lesion")
  - (129740002, SCT, "Obscured lesion")
  - (129741003, SCT, "Indistinct lesion")
  - (129742005, SCT, "Spiculated lesion")
  - (111343, DCM, "Angular margins")
