# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Anatomic Region Modifier for Intra-oral Radiography
extensible: false
group_version: "20150318"
uid: 1.2.840.10008.6.1.301
codes:
  - (699453001, SCT, "Central incisor region")
  - (699511000, SCT, "Lateral incisor region")
  - (699510004, SCT, "Canine region")
  - (699509009, SCT, "First premolar region")
  - (699508001, SCT, "Second premolar region")
  - (699507006, SCT, "First molar region")
  - (699505003, SCT, "Second molar region")
  - (699503005, SCT, "Third molar region")
