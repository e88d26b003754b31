# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echocardiography Common Measurement
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.612
codes:
  - (8867-4, LN, "Heart rate")
