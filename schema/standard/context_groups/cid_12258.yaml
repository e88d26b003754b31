# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Right Ventricle Measurement
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.839
includes:
  - "12220"
  - "12222"
  - "12250"
  - "12253"
  - "12254"
  - "12255"
codes:
  - (118565006, SCT, "Volume")
