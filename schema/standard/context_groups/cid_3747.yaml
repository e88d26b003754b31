# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Percutaneous Closure
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.244
codes:
  - (75-0, NCDR, "No closure device used at percutaneous entry")
  - (75-1, NCDR, "Percutaneous entry closed by suture")
  - (75-2, NCDR, "Percutaneous entry closed by sealant")
  - (75-3, NCDR, "Percutaneous entry closed by other mechanism")
