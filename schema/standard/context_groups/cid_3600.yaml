# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Relative Time
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.153
codes:
  - (272113006, SCT, "Before")
  - (272114000, SCT, "During")
  - (288563008, SCT, "After")
