# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Reason for ECG Study
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.186
codes:
  - (373110003, SCT, "Emergency procedure")
  - (110467000, SCT, "Pre-Surgery testing")
  - (371883000, SCT, "Outpatient procedure")
  - (373111004, SCT, "Procedure in Cardiac Care Unit")
  - (4525004, SCT, "Emergency Department patient visit")
  - (373112006, SCT, "Evaluation of murmur")
  - (373113001, SCT, "Routine procedure")
