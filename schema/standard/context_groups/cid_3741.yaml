# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Lab Visit Medication Administration
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.238
codes:
  - (373147003, SCT, "Contraindicated")
  - (371898003, SCT, "Administered before lab visit")
  - (371905006, SCT, "Administered during lab visit")
  - (371899006, SCT, "Administered after lab visit")
