# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Filter Material
extensible: true
group_version: "20190817"
uid: 1.2.840.10008.6.1.539
codes:
  - (71128006, SCT, "Molybdenum")
  - (12503006, SCT, "Aluminum")
  - (66925006, SCT, "Copper")
  - (59801003, SCT, "Rhodium")
  - (767776000, SCT, "Niobium")
  - (767775001, SCT, "Europium")
  - (88488004, SCT, "Lead")
  - (45215009, SCT, "Tantalum")
  - (41967008, SCT, "Silver")
  - (12597001, SCT, "Tin")
