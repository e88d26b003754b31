# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echocardiography Right Atrium Measurement
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.599
includes:
  - "12220"
codes:
  - (18070-3, LN, "Right Atrium Systolic Pressure")
  - (17988-7, LN, "Right Atrium Area A4C view")
