# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Aortic Valve Measurement
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.851
includes:
  - "12220"
  - "12222"
  - "12239"
  - "12250"
  - "12252"
  - "12253"
  - "12254"
codes:
  - (17996-0, LN, "Aortic Valve Cusp Separation")
