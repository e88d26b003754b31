# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Consumables Parameter
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.88
codes:
  - (121145, DCM, "Description of Material")
  - (121148, DCM, "Unit Serial Identifier")
  - (121149, DCM, "Lot Identifier")
