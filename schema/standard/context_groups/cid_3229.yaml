# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: ECG Axis Measurement
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.775
codes:
  - (2:16132, MDC, "QRS axis")
  - (2:16128, MDC, "P Axis")
  - (2:16136, MDC, "T axis")
