# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast Imaging Report Section Title
extensible: true
group_version: "20200310"
uid: 1.2.840.10008.6.1.381
codes:
  - (111423, DCM, "Physical Examination Results")
  - (111424, DCM, "Comparison to previous studies")
  - (59776-5, LN, "Findings")
  - (19005-8, LN, "Impressions")
  - (18783-1, LN, "Recommendations")
  - (55110-1, LN, "Conclusions")
  - (55107-7, LN, "Addendum")
  - (129715009, SCT, "Breast composition")
  - (111413, DCM, "Overall Assessment")
  - (121058, DCM, "Procedure reported")
  - (18785-6, LN, "Indications for Procedure")
