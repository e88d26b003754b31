# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Measurement Orientation
extensible: true
group_version: "20110125"
uid: 1.2.840.10008.6.1.926
codes:
  - (122675, DCM, "Anterior-Posterior")
  - (62824007, SCT, "Transverse")
  - (38717003, SCT, "Longitudinal")
