# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Anatomic Region for Intra-oral Radiography
extensible: false
group_version: "20150318"
uid: 1.2.840.10008.6.1.300
codes:
  - (661005, SCT, "Jaw region")
  - (70925003, SCT, "Maxilla")
  - (91609006, SCT, "Mandible")
  - (28035005, SCT, "Teeth, gums and supporting structures")
