# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: ECG Control Text Variable
extensible: true
group_version: "20110330"
uid: 1.2.840.10008.6.1.896
codes:
  - (10:11402, MDC, "Low pass filter")
  - (10:11404, MDC, "High pass filter")
  - (10:11406, MDC, "High pass filter description")
  - (10:11407, MDC, "Notch filter")
  - (10:11410, MDC, "Notch filter description")
  - (10:11412, MDC, "Baseline description")
  - (10:11414, MDC, "Interpolator")
  - (10:11416, MDC, "Interpolator description")
