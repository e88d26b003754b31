# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Parametric Map Derivation Image Purpose of Reference
extensible: true
group_version: "20141110"
uid: 1.2.840.10008.6.1.1009
codes:
  - (121322, DCM, "Source Image for Image Processing Operation")
