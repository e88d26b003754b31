# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Multi-energy Relevant Material
extensible: true
group_version: "20190817"
uid: 1.2.840.10008.6.1.1208
codes:
  - (83881004, SCT, "Aluminum Oxide")
  - (39290007, SCT, "Barium")
  - (23172004, SCT, "Bismuth")
  - (5540006, SCT, "Calcium")
  - (256579008, SCT, "Calcium Hydroxyapatite")
  - (256526003, SCT, "Cobalt-chromium alloy")
  - (256674009, SCT, "Fat")
  - (58281002, SCT, "Gadolinium")
  - (2309006, SCT, "Gold")
  - (50672002, SCT, "Hafnium")
  - (44588005, SCT, "Iodine")
  - (3829006, SCT, "Iron")
  - (261249004, SCT, "Nickel cobalt chromium")
  - (84847000, SCT, "Platinum")
  - (386103008, SCT, "Renal stone")
  - (51420009, SCT, "Silicon")
  - (13652007, SCT, "Silicone")
  - (41967008, SCT, "Silver")
  - (45215009, SCT, "Tantalum")
  - (1166006, SCT, "Titanium")
  - (1710001, SCT, "Uric Acid")
  - (11713004, SCT, "Water")
  - (63754004, SCT, "Yttrium")
