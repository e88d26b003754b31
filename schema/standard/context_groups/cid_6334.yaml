# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: mpMRI Assessment Type from PI-RADS®
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1391
codes:
  - (C9440, NCIt, "Abnormality")
  - (300842002, SCT, "Shape")
  - (Margin, DCM, "Margin")
  - (RID6049, RADLEX, "Signal characteristic")
  - (RID6058, RADLEX, "Enhancement pattern")
