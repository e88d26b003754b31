# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Contrast Bolus Substance
extensible: true
group_version: "20200310"
uid: 1.2.840.10008.6.1.934
includes:
  - "70"
  - "12"
