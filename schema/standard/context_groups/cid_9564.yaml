# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Treatment Session Confirmation Assertion
extensible: true
group_version: "20200624"
uid: 1.2.840.10008.6.1.1321
codes:
  - (130456, DCM, "Bolus Present")
  - (130457, DCM, "ConePresent")
  - (130458, DCM, "Block Present")
  - (130459, DCM, "Applicator Present")
  - (130460, DCM, "Headframe Present")
