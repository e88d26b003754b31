# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: ECG Lead Noise Description
extensible: true
group_version: "20110330"
uid: 1.2.840.10008.6.1.194
codes:
  - (10:11200, MDC, "No noise")
  - (10:11216, MDC, "Moderate noise")
  - (10:11232, MDC, "Severe noise")
  - (10:11248, MDC, "No signal")
