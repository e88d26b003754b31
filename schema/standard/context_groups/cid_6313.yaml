# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: History of Prostate Disease
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1370
codes:
  - (9713002, SCT, "Prostatitis")
  - (254900004, SCT, "Prostate cancer")
  - (444808002, SCT, "Benign Prostate Hyperplasia")
  - (130569, DCM, "Utricle cyst")
