# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: VSD Description
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.209
codes:
  - (94150003, SCT, "Membranous")
  - (373131000, SCT, "Non-restrictive")
  - (253551005, SCT, "Restrictive")
  - (260413007, SCT, "None")
