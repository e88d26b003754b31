# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stent Finding
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.272
codes:
  - (55199003, SCT, "hypoplasia")
  - (415582006, SCT, "stenosis")
  - (122680, DCM, "endoleak")
  - (370512004, SCT, "migration of implant or internal device")
  - (122684, DCM, "stent disintegration")
  - (122683, DCM, "stent fracture")
