# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: mpMRI Benign Prostate Abnormality from PI-RADS®
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1395
codes:
  - (444808002, SCT, "Benign Prostate Hyperplasia")
  - (50960005, SCT, "Hemorrhage")
  - (367643001, SCT, "Cyst")
  - (18115005, SCT, "Pathologic calcification")
  - (9713002, SCT, "Prostatitis")
  - (13331008, SCT, "Atrophy")
  - (112674009, SCT, "Fibrosis")
