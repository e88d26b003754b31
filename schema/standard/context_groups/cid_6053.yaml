# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast Imaging Report Element
extensible: true
group_version: "20200310"
uid: 1.2.840.10008.6.1.382
codes:
  - (111423, DCM, "Physical Examination Results")
  - (111424, DCM, "Comparison to previous studies")
  - (121071, DCM, "Finding")
  - (121073, DCM, "Impression")
  - (121075, DCM, "Recommendation")
  - (121077, DCM, "Conclusion")
  - (129715009, SCT, "Breast composition")
  - (111413, DCM, "Overall Assessment")
  - (121058, DCM, "Procedure reported")
  - (18785-6, LN, "Indications for Procedure")
