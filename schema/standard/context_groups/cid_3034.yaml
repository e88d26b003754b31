# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Body Position Channel
extensible: true
group_version: "20200623"
uid: 1.2.840.10008.6.1.1332
codes:
  - (130410, DCM, "Patient position")
  - (130411, DCM, "Patient rotation longitudinal")
  - (130412, DCM, "Patient elevation")
