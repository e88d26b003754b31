# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Percutaneous Entry
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.68
includes:
  - "3746"
  - "3747"
