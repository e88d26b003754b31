# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Implant Template View Orientation
extensible: true
group_version: "20101102"
uid: 1.2.840.10008.6.1.1033
codes:
  - (399348003, SCT, "Antero-Posterior")
  - (399368009, SCT, "Medio-Lateral")
  - (399352003, SCT, "Lateral-Medial")
