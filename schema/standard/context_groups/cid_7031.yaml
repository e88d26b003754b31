# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Reason for Removal from Operational Use
extensible: true
group_version: "20220624"
uid: 1.2.840.10008.6.1.1446
codes:
  - (113001, DCM, "Rejected for Quality Reasons")
  - (113037, DCM, "Rejected for Patient Safety Reasons")
  - (113038, DCM, "Incorrect Modality Worklist Entry")
  - (113039, DCM, "Data Retention Policy Expired")
  - (113680, DCM, "Quality Control Intent")
  - (130752, DCM, "Data Not Accessible from Storage")
  - (130753, DCM, "Processed Key Object Selection")
  - (130754, DCM, "Replaced by Alternate Representation")
