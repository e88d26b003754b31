# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: EEG Annotation - Neurological Monitoring Measurement
extensible: true
group_version: "20200623"
uid: 1.2.840.10008.6.1.1338
codes:
  - (2:22784, MDC, "Circum head")
  - (2:22952, MDC, "Arousal")
