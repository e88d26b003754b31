# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Degree Finding
extensible: true
group_version: "20040920"
uid: 1.2.840.10008.6.1.178
codes:
  - (1250004, SCT, "Decreased")
  - (75540009, SCT, "Elevated")
  - (260360000, SCT, "Severely Elevated")
  - (260395002, SCT, "Normal Range")
