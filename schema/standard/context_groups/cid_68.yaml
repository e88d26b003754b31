# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Imaging Agent Administration Pharmaceutical Presentation Unit
extensible: true
group_version: "20181115"
uid: 1.2.840.10008.6.1.1258
codes:
  - (733020007, SCT, "Syringe")
  - (706440002, SCT, "Cartridge")
  - (464557001, SCT, "Parenteral/enteral solution bag")
  - (68276009, SCT, "Bottle")
