# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Diagnostic Imaging Report Heading
extensible: true
group_version: "20150324"
uid: 1.2.840.10008.6.1.482
codes:
  - (11329-0, LN, "History")
  - (55115-0, LN, "Request")
  - (55111-9, LN, "Current Procedure Descriptions")
  - (55114-3, LN, "Prior Procedure Descriptions")
  - (18834-2, LN, "Previous Findings")
  - (59776-5, LN, "Findings")
  - (19005-8, LN, "Impressions")
  - (18783-1, LN, "Recommendations")
  - (55110-1, LN, "Conclusions")
  - (55107-7, LN, "Addendum")
  - (18785-6, LN, "Indications for Procedure")
  - (55108-5, LN, "Patient Presentation")
  - (55109-3, LN, "Complications")
  - (55112-7, LN, "Summary")
  - (55113-5, LN, "Key Images")
  - (73569-6, LN, "Radiation Exposure and Protection Information")
  - (55752-0, LN, "Clinical Information")
  - (29549-3, LN, "Medications Administered")
  - (73568-8, LN, "Communication of Critical Results")
