# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stenosis Type
extensible: true
group_version: "20051103"
uid: 1.2.840.10008.6.1.266
codes:
  - (72092001, SCT, "arteriosclerotic vascular disease")
  - (71173004, SCT, "compression")
  - (255423002, SCT, "fibrous")
  - (195295006, SCT, "Raynaud's disease")
  - (363563002, SCT, "entrapment")
  - (31996006, SCT, "vasculitis")
  - (264579008, SCT, "thrombosis")
  - (55584005, SCT, "embolism")
  - (234021009, SCT, "cystic adventitial disease")
