# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate Cancer Diagnostic Blood Lab Measurement
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1409
codes:
  - (2857-1, LN, "Prostate Cancer Antigen")
  - (15325-4, LN, "Prostate specific Antigen Density")
  - (C142184, NCIt, "4Kscore")
