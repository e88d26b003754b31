# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Anode Target Material
extensible: true
group_version: "20190817"
uid: 1.2.840.10008.6.1.548
codes:
  - (71128006, SCT, "Molybdenum")
  - (59801003, SCT, "Rhodium")
  - (26194003, SCT, "Tungsten")
