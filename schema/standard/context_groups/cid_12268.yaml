# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Atrioventricular Valve Measurement
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.849
includes:
  - "12266"
  - "12267"
