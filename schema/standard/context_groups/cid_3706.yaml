# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Overall Contractility
extensible: true
group_version: "20111028"
uid: 1.2.840.10008.6.1.208
codes:
  - (373129009, SCT, "Normal wall contractility")
  - (371855002, SCT, "Hyperkinesis")
  - (37706002, SCT, "Hypokinesis")
  - (195675009, SCT, "Akinesis")
