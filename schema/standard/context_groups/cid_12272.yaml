# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Semilunar Valve, Annulate and Sinus Measurement
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.853
includes:
  - "12262"
  - "12270"
