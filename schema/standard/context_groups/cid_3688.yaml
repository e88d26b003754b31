# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Electrophysiology Waveform Voltage
extensible: true
group_version: "20110330"
uid: 1.2.840.10008.6.1.202
codes:
  - (2:1024, MDC, "J point Amplitude, per lead")
  - (2:14848, MDC, "Amplitude at 20 ms into ST segment, per lead")
  - (2:15104, MDC, "Amplitude at 40 ms into ST segment, per lead")
  - (2:14336, MDC, "Amplitude at 60 ms into ST segment, per lead")
  - (2:14592, MDC, "Amplitude at 80 ms into ST segment, per lead")
  - (2:1280, MDC, "P maximum amplitude, per lead")
  - (2:1536, MDC, "P minimum amplitude, per lead")
  - (2:3072, MDC, "P3 amplitude, per lead")
  - (2:1792, MDC, "Q amplitude, per lead")
  - (2:2048, MDC, "R amplitude, per lead")
  - (2:12800, MDC, "R1 amplitude, per lead")
  - (2:13056, MDC, "R2 amplitude, per lead")
  - (2:13312, MDC, "R3 amplitude, per lead")
  - (2:2304, MDC, "S amplitude, per lead")
  - (2:13568, MDC, "S1 amplitude, per lead")
  - (2:13824, MDC, "S2 amplitude, per lead")
  - (2:14080, MDC, "S3 amplitude, per lead")
  - (2:2560, MDC, "T maximum amplitude, per lead")
  - (2:2816, MDC, "T minimum amplitude, per lead")
  - (2:768, MDC, "ST amplitude, per lead")
