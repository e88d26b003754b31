# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Thickness Map Value Type
extensible: true
group_version: "20110825"
uid: 1.2.840.10008.6.1.939
codes:
  - (111930, DCM, "Absolute ophthalmic thickness")
  - (111931, DCM, "Thickness deviation category from normative data")
  - (111932, DCM, "Thickness deviation from normative data")
