# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Venous Return Pulmonary Measurement
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.844
includes:
  - "12261"
  - "12262"
