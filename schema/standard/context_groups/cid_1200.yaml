# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Contraindications For CT Imaging
extensible: true
group_version: "20210328"
uid: 1.2.840.10008.6.1.1131
codes:
  - (293637006, SCT, "Contrast Media Allergy")
  - (77386006, SCT, "Patient currently pregnant")
  - (236423003, SCT, "Impaired Renal Function")
