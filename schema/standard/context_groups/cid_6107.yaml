# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Width Descriptor
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.427
codes:
  - (260376009, SCT, "Enlarged")
  - (134223000, SCT, "Narrow")
  - (112077, DCM, "Vasoconstriction")
  - (112078, DCM, "Vasodilation")
