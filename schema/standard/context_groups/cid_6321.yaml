# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate Cancer Diagnostic Procedure
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1378
codes:
  - (63476009, SCT, "Prostate Cancer Antigen Measurement")
  - (410006001, SCT, "Digital Examination of Rectum")
