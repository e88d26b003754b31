# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Electrophysiology Waveform Duration
extensible: true
group_version: "20110330"
uid: 1.2.840.10008.6.1.201
codes:
  - (2:6656, MDC, "P duration, per lead")
  - (2:4608, MDC, "P onset to P1 duration, per lead")
  - (2:4864, MDC, "P onset to P2 duration, per lead")
  - (2:5120, MDC, "P onset to P3 duration, per lead")
  - (2:7168, MDC, "P offset to QRS onset duration, per lead")
  - (2:7680, MDC, "Q duration, per lead")
  - (2:7936, MDC, "QRS duration, per lead")
  - (2:8192, MDC, "QT duration, per lead")
  - (2:11264, MDC, "R1 duration, per lead")
  - (2:11520, MDC, "R2 duration, per lead")
  - (2:11776, MDC, "R3 duration, per lead")
  - (2:12032, MDC, "S1 duration, per lead")
  - (2:12288, MDC, "S2 duration, per lead")
  - (2:12544, MDC, "S3 duration, per lead")
  - (2:11008, MDC, "Ventricular activation time, per lead")
  - (2:32768, MDC, "PP time period, per lead")
  - (2:33024, MDC, "RR time period, per lead")
  - (2:33280, MDC, "PQ time period, per lead")
  - (2:33536, MDC, "PQ segment time period, per lead")
  - (2:34560, MDC, "QTU time period, per lead")
