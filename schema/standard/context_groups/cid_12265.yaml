# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Atria and Atrial Septum Measurement
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.846
includes:
  - "12220"
  - "12222"
  - "12250"
  - "12253"
  - "12255"
codes:
  - (118565006, SCT, "Volume")
  - (17985-3, LN, "Left Atrium to Aortic Root Ratio")
  - (59131-3, LN, "Left Atrium Volume to Right Atrium Volume Ratio")
