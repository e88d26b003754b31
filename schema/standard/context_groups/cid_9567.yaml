# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Machine Tolerance Violation Type
extensible: true
group_version: "20200624"
uid: 1.2.840.10008.6.1.1324
codes:
  - (130471, DCM, "Jaw Position Tolerance Violation")
  - (130472, DCM, "MLC Position Tolerance Violation")
  - (130473, DCM, "Source Position Tolerance Violation")
  - (130474, DCM, "Dose Rate Tolerance Violation")
