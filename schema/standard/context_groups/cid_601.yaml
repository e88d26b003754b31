# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Biosafety Level
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1065
codes:
  - (409600007, SCT, "Biosafety level 1")
  - (409603009, SCT, "Biosafety level 2")
  - (409604003, SCT, "Biosafety level 3")
  - (409605002, SCT, "Biosafety level 4")
