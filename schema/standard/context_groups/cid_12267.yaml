# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Tricuspid Valve Measurement
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.848
includes:
  - "12220"
  - "12222"
  - "12239"
  - "12251"
  - "12252"
  - "12253"
  - "12254"
  - "3612"
codes:
  - (371847009, SCT, "Tricuspid Diastolic Filling Period (DFPt)")
  - (20296-0, LN, "Time from Q wave to Tricuspid Valve Opens")
