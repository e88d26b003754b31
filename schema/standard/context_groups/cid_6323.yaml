# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate Cancer Therapy
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1380
codes:
  - (707266006, SCT, "Androgen Deprivation Therapy")
  - (425767004, SCT, "Implantation of radioactive seed into prostate")
  - (90470006, SCT, "Prostatectomy")
