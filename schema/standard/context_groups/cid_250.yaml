# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Positive-Negative
extensible: false
group_version: "20040112"
uid: 1.2.840.10008.6.1.38
codes:
  - (10828004, SCT, "Positive")
  - (260385009, SCT, "Negative")
