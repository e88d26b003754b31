# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Linear Valve Measurement
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.832
includes:
  - "12250"
codes:
  - (59091-9, LN, "D-E Excursion")
  - (59109-9, LN, "Leaflet Separation")
  - (59110-7, LN, "Leaflet Thickness")
  - (59122-2, LN, "C-E Distance")
