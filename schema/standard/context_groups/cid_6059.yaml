# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast Implant Type
extensible: true
group_version: "20190817"
uid: 1.2.840.10008.6.1.388
codes:
  - (2282003, SCT, "Breast implant, type not specified")
  - (465380004, SCT, "Silicone gel implant")
  - (111481, DCM, "Saline implant")
  - (111482, DCM, "Polyurethane implant")
  - (111483, DCM, "Percutaneous silicone injection")
  - (111484, DCM, "Combination implant")
  - (111485, DCM, "Pre-pectoral implant")
  - (111486, DCM, "Retro-pectoral implant")
