# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echocardiography Cardiac Shunt Measurement
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.609
includes:
  - "12220"
codes:
  - (29462-9, LN, "Pulmonary-to-Systemic Shunt Flow Ratio")
