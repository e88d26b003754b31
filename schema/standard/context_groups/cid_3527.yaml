# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Blood Base Excess
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.141
codes:
  - (11555-0, LN, "Blood Base Excess")
  - (1925-7, LN, "Arterial Blood Base Excess")
  - (1927-3, LN, "Venous Blood Base Excess")
