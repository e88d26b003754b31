# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate Reporting System
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1367
codes:
  - (130564, DCM, "PI-RADS v2.0")
  - (130565, DCM, "PI-RADS v2.1")
