# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Pulmonary Valve Measurement
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.843
includes:
  - "12220"
  - "12222"
  - "12239"
  - "12251"
  - "12252"
  - "12253"
  - "12254"
codes:
  - (59101-6, LN, "Pulmonary Artery Pressure using Accel Time")
  - (20295-2, LN, "Time from Q wave to Pulmonic Valve Closes")
  - (59100-8, LN, "A-Wave Amplitude")
  - (59126-3, LN, "B-C Slope")
