# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Outflow Tract Measurement
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.852
includes:
  - "12257"
  - "12258"
  - "12262"
  - "12270"
