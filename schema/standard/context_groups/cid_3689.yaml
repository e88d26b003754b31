# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: ECG Global Waveform Duration
extensible: true
group_version: "20110330"
uid: 1.2.840.10008.6.1.927
codes:
  - (2:16184, MDC, "P duration, global")
  - (2:16140, MDC, "PP time period, global")
  - (2:16144, MDC, "PQ time period, global")
  - (2:15872, MDC, "PR time period, global")
  - (2:16148, MDC, "PQ segment time period, global")
  - (2:16156, MDC, "QRS duration, global")
  - (2:16160, MDC, "QT duration, global")
  - (2:16000, MDC, "RR time period, global")
  - (2:16004, MDC, "QTU time period, global")
