# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Pattern Event
extensible: true
group_version: "20200623"
uid: 1.2.840.10008.6.1.1336
codes:
  - (3:3158, MDC, "Irregular heart rate")
  - (3:3072, MDC, "Apnea")
  - (3:3284, MDC, "Apnea 15 sec")
  - (3:3292, MDC, "Apnea 30 sec")
  - (3:3246, MDC, "Desaturation")
  - (3:3076, MDC, "Asystole")
  - (3:3266, MDC, "Arrhythmia event")
  - (3:3264, MDC, "Clinical seizure discharge")
  - (3:3190, MDC, "Supraventricular extrasystole")
  - (3:3294, MDC, "Pacer artifact")
  - (3:3146, MDC, "First-degree AV block")
  - (3:3148, MDC, "Second-degree AV block")
  - (3:3258, MDC, "Third-degree AV block")
  - (3:3084, MDC, "Bradycardia")
  - (3:3128, MDC, "Atrial fibrillation")
  - (3:3276, MDC, "Atrial flutter")
  - (3:3118, MDC, "Irregular rhythm")
  - (3:3262, MDC, "Sinus tachycardia")
  - (3:3270, MDC, "Sharp spikes")
  - (3:3254, MDC, "Spikes and waves")
  - (68978004, SCT, "Hyperventilation")
  - (130413, DCM, "Hyperventilation begin")
  - (130414, DCM, "Hyperventilation end")
  - (130415, DCM, "Post-hyperventilation")
