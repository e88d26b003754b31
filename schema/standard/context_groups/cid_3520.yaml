# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Blood Source Type
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.137
codes:
  - (371952000, SCT, "Systemic Artery Blood")
  - (116176007, SCT, "Mixed Venous Blood")
  - (371953005, SCT, "Pulmonary Artery Blood")
  - (371954004, SCT, "Pulmonary Vein Blood")
