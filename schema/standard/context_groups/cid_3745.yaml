# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Calculation Method
extensible: true
group_version: "20050110"
uid: 1.2.840.10008.6.1.242
codes:
  - (414135002, SCT, "Estimated")
  - (258090004, SCT, "Calculated")
