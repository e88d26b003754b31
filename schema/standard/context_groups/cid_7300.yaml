# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Implant Material
extensible: true
group_version: "20220115"
uid: 1.2.840.10008.6.1.1031
codes:
  - (261250004, SCT, "Nickel Titanium")
  - (256496006, SCT, "Gold Alloy")
  - (256506002, SCT, "Stainless Steel Material")
  - (412155002, SCT, "Polymer")
  - (256501007, SCT, "Carbon Fiber")
  - (S31673, UNS, "Stainless steel (SS316L)")
  - (R50250, UNS, "Titanium")
  - (R56400, UNS, "Titanium alloy (Titanium Aluminium-6 Vanadium-4)")
  - (R30075, UNS, "Cobalt chromium alloy (Cobalt Chromium-28 Molybdenum 6)")
  - (130736, DCM, "Titanium alloy (Titanium Molybdenum-15 Zirconium-5 Aluminium-3)")
  - (R30605, UNS, "Cobalt-chromium alloy (Cobalt Chromium-20 Tungsten-15 Nickel-10)")
  - (R30035, UNS, "Cobalt-chromium alloy (Cobalt Nickel-35 Chromium-20 Molybdenum-10)")
  - (R30003, UNS, "Cobalt-chromium alloy (Cobalt Chromium-20 Nickel-15 Iron-15 Molybdenum-7 Manganese-2)")
  - (R56700, UNS, "Titanium alloy (Titanium Aluminium-6 Niobium-7)")
