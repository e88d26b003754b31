# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Exogenous Substance Type
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1102
codes:
  - (246345001, SCT, "Graft material")
  - (127460, DCM, "Tumor Graft")
  - (88921000, SCT, "Fibril")
  - (49872002, SCT, "Virus")
  - (75777003, SCT, "Cytokine")
  - (80917008, SCT, "Toxin")
