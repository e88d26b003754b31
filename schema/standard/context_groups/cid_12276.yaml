# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Aorto Pulmonary Connection Measurement
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.857
includes:
  - "12220"
  - "12222"
  - "3612"
codes:
  - (29462-9, LN, "Pulmonary-to-Systemic Shunt Flow Ratio")
