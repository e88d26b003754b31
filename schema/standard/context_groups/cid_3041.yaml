# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Neurophysiologic Stimulation Mode
extensible: true
group_version: "20210325"
uid: 1.2.840.10008.6.1.1361
codes:
  - (2:53539, MDC, "Flash stimulus")
