# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Chest Qualitative Temporal Difference Type
extensible: true
group_version: "20090717"
uid: 1.2.840.10008.6.1.454
codes:
  - (442755000, SCT, "Difference in border shape")
  - (442688001, SCT, "Difference in border definition")
  - (442704007, SCT, "Difference in distribution")
  - (442711006, SCT, "Difference in site involvement")
  - (442691001, SCT, "Difference in substance")
  - (442700003, SCT, "Difference in Texture")
  - (129722001, SCT, "Finding partially removed")
  - (129723006, SCT, "No significant changes in the finding")
  - (15454001, SCT, "Increase in size")
  - (19776001, SCT, "Decrease in size")
  - (129728002, SCT, "Less defined")
  - (129729005, SCT, "More defined")
