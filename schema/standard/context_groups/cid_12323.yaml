# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ultrasound Relevant Patient Condition
extensible: true
group_version: "20220628"
uid: 1.2.840.10008.6.1.1450
codes:
  - (76281005, SCT, "Hepatic Congestion")
  - (37871000, SCT, "Acute Hepatitis")
  - (440565004, SCT, "Not Fasting")
  - (441509002, SCT, "Patient has pacemaker")
