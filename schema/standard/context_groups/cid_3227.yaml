# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: QTc Measurement
extensible: true
group_version: "20110330"
uid: 1.2.840.10008.6.1.773
codes:
  - (2:15876, MDC, "QTc interval global")
  - '(2: 33792, MDC, "QTc interval per lead")'
  - (2:15880, MDC, "QTc global using Bazett formula")
  - (2:15880, MDC, "QTc global using Framingham formula")
  - (2:15892, MDC, "QTc global using Fredericia formula")
  - (2:15892, MDC, "QTc global using Hodges formula")
  - (2:34048, MDC, "QTc per lead using Bazett formula")
  - (2:34304, MDC, "QTc per lead using Fredericia formula")
