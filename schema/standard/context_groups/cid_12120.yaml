# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ultrasound Blood Velocity Measurement
extensible: true
group_version: "20240612"
uid: 1.2.840.10008.6.1.586
codes:
  - (11653-3, LN, "End Diastolic Velocity")
  - (11665-7, LN, "Minimum Diastolic Velocity")
  - (11726-7, LN, "Peak Systolic Velocity")
  - (20355-4, LN, "Peak Blood Velocity")
  - (20352-1, LN, "Time averaged mean velocity")
  - (11692-1, LN, "Time averaged peak velocity")
  - (20354-7, LN, "Velocity Time Integral")
  - (110828, DCM, "Flow velocity")
