# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Aortic Sinotubular Junction Measurement
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.854
includes:
  - "12220"
  - "12222"
  - "12250"
codes:
  - (59116-4, LN, "Aortic Sinotubular Junction to Aortic Root Ratio")
