# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Thrombolytic Administration
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.237
codes:
  - (373148008, SCT, "Contraindicated")
  - (371896004, SCT, "Administered less than 3 hours before PCI")
  - (371897008, SCT, "Administered between 3 and 6 hours before PCI")
  - (371906007, SCT, "Administered between 6 hours and 7 days before PCI")
