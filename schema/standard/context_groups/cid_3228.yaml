# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: ECG Timing Measurement
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.774
codes:
  - (2:15872, MDC, "PR interval global")
  - (2:16160, MDC, "QT interval global")
  - (2:16156, MDC, "QRS duration global")
  - (2:16184, MDC, "P duration global")
  - (2:16140, MDC, "PP interval global")
  - (2:16168, MDC, "RR interval global")
  - (2:7168, MDC, "PR interval per lead")
  - (2:8192, MDC, "QT interval per lead")
  - (2:7936, MDC, "QRS duration per lead")
  - (2:6656, MDC, "P duration per lead")
  - (2:32768, MDC, "PP interval per lead")
  - (2:33024, MDC, "RR interval per lead")
