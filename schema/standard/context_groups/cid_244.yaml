# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Laterality
extensible: false
group_version: "20030108"
uid: 1.2.840.10008.6.1.37
includes:
  - "247"
codes:
  - (51440002, SCT, "Bilateral")
  - (66459002, SCT, "Unilateral")
