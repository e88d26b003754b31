# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: EOG Annotation – Neurophysiological Enumeration
extensible: true
group_version: "20200623"
uid: 1.2.840.10008.6.1.1335
codes:
  - (2:24280, MDC, "Eye blink")
  - (2:24288, MDC, "Saccade")
  - (2:24296, MDC, "REM")
  - (2:24304, MDC, "Slow eye movement")
  - (2:24312, MDC, "Other eye movement")
  - (2:24320, MDC, "Eyes closed")
  - (2:24328, MDC, "Eyes open")
