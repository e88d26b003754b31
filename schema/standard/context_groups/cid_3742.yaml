# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PCI Medication Administration
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.239
codes:
  - (371900001, SCT, "Not Administered")
  - (373147003, SCT, "Contraindicated")
  - (371904005, SCT, "Administered Prior to Percutaneous Coronary Intervention")
  - (371903004, SCT, "Administered During Percutaneous Coronary Intervention")
  - (371902009, SCT, "Administered After Percutaneous Coronary Intervention")
