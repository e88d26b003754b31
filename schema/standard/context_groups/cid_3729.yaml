# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Admission Status
extensible: true
group_version: "20070827"
uid: 1.2.840.10008.6.1.229
codes:
  - (8715000, SCT, "Elective")
  - (50849002, SCT, "Emergency Department")
  - (4563007, SCT, "Transfer")
