# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiation Attenuator Material
extensible: true
group_version: "20170405"
uid: 1.2.840.10008.6.1.1161
includes:
  - "10006"
codes:
  - (256501007, SCT, "Carbon Fiber")
  - (C0064329, UMLS, "Kevlar Aramid Fiber")
  - (88014003, SCT, "Beryllium")
