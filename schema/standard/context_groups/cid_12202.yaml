# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Left Ventricle Volume Measurement
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.595
codes:
  - (18026-5, LN, "Left Ventricular End Diastolic Volume")
  - (18148-7, LN, "Left Ventricular End Systolic Volume")
  - (18043-0, LN, "Left Ventricular Ejection Fraction by US")
