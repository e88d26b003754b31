# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: ECG Control Numeric Variable
extensible: true
group_version: "20110330"
uid: 1.2.840.10008.6.1.895
codes:
  - (10:11393, MDC, "Sample rate")
  - (10:11394, MDC, "Sensitivity")
  - (10:11395, MDC, "Zero offset")
  - (10:11397, MDC, "Pad value")
  - (10:11398, MDC, "Time skew")
  - (10:11399, MDC, "Sample skew")
  - (10:11400, MDC, "Time offset")
  - (10:11403, MDC, "Low pass filter cutoff freq")
  - (10:11408, MDC, "Notch filter frequency")
  - (10:11409, MDC, "Notch filter bandwidth")
  - (10:11418, MDC, "Interpolator SNR")
