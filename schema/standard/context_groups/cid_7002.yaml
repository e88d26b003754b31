# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Diagnostic Imaging Report Element
extensible: true
group_version: "20200310"
uid: 1.2.840.10008.6.1.483
codes:
  - (11329-0, LN, "History")
  - (55115-0, LN, "Request")
  - (121065, DCM, "Procedure Description")
  - (121069, DCM, "Previous Finding")
  - (121071, DCM, "Finding")
  - (121073, DCM, "Impression")
  - (121075, DCM, "Recommendation")
  - (121077, DCM, "Conclusion")
  - (116224001, SCT, "Complication of Procedure")
  - (55108-5, LN, "Patient Presentation")
  - (55112-7, LN, "Summary")
