# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Consumable Action
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.73
codes:
  - (122076, DCM, "Consumable taken from inventory")
  - (122077, DCM, "Consumable returned to inventory")
  - (122078, DCM, "Remaining consumable disposed")
  - (122079, DCM, "Consumable unusable")
