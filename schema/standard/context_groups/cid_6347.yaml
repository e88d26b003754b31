# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate MRI Extra-prostatic Finding
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1404
codes:
  - (94222008, SCT, "Bony metastasis")
  - (30746006, SCT, "Lymphadenopathy")
  - (255503000, SCT, "Entire")
