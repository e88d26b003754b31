# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Equipment Relationship
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.15
codes:
  - (399366008, SCT, "oblique")
  - (102540008, SCT, "headfirst")
  - (102541007, SCT, "feet-first")
  - (399220000, SCT, "transverse")
  - (126830, DCM, "left first")
  - (126831, DCM, "right first")
  - (126832, DCM, "posterior first")
  - (126833, DCM, "anterior first")
