# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Relative Frequency of Event Value
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.413
codes:
  - (255238004, SCT, "Continuous")
  - (70232002, SCT, "Frequent")
  - (255218000, SCT, "Mid-frequency")
  - (27789000, SCT, "Infrequent")
  - (225761000, SCT, "As required")
  - (307486002, SCT, "Single event")
