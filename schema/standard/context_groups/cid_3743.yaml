# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Clopidogrel/Ticlopidine Administration
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.240
codes:
  - (371900001, SCT, "Not Administered")
  - (373147003, SCT, "Contraindicated")
  - (371901002, SCT, "Administered Less than 72 Hours before PCI")
  - (371902009, SCT, "Administered After Percutaneous Coronary Intervention")
