# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Clinical Tolerance Violation Type
extensible: true
group_version: "20200624"
uid: 1.2.840.10008.6.1.1323
codes:
  - (130468, DCM, "Beam Targeting Tolerance Violation")
  - (130469, DCM, "Meterset Tolerance Violation")
  - (130470, DCM, "Delivery Rate Tolerance Violation")
