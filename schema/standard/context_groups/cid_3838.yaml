# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Diameter Derivation
extensible: true
group_version: "20051103"
uid: 1.2.840.10008.6.1.288
includes:
  - "3488"
codes:
  - (62824007, SCT, "Transverse")
  - (122675, DCM, "Anterior-Posterior")
