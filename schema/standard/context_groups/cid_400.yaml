# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Audit Event ID
extensible: true
group_version: "20170416"
uid: 1.2.840.10008.6.1.903
codes:
  - (110100, DCM, "Application Activity")
  - (110101, DCM, "Audit Log Used")
  - (110102, DCM, "Begin Transferring DICOM Instances")
  - (110103, DCM, "DICOM Instances Accessed")
  - (110104, DCM, "DICOM Instances Transferred")
  - (110105, DCM, "DICOM Study Deleted")
  - (110106, DCM, "Export")
  - (110107, DCM, "Import")
  - (110108, DCM, "Network Entry")
  - (110109, DCM, "Order Record")
  - (110110, DCM, "Patient Record")
  - (110111, DCM, "Procedure Record")
  - (110112, DCM, "Query")
  - (110113, DCM, "Security Alert")
  - (110114, DCM, "User Authentication")
