# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Specimen Collection
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.136
codes:
  - (17636008, SCT, "specimen collection")
  - (82078001, SCT, "collection of blood specimen for laboratory")
  - (243776001, SCT, "blood sampling from extracorporeal blood circuit")
