# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate MRI Assessment of Extra-prostatic Anatomic Site
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1405
codes:
  - (717027004, SCT, "Male external urethral sphincter")
  - (RID43492, RADLEX, "Neurovascular bundle of prostate")
  - (64739004, SCT, "Seminal vesicle")
  - (59441001, SCT, "Lymph node")
  - (34402009, SCT, "Rectum")
