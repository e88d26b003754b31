# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echocardiography Hepatic Vein Measurement
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.608
includes:
  - "12220"
codes:
  - (29471-0, LN, "Hepatic Vein Systolic Peak Velocity")
  - (29472-8, LN, "Hepatic Vein Diastolic Peak Velocity")
  - (29473-6, LN, "Hepatic Vein Systolic to Diastolic Ratio")
  - (29474-4, LN, "Hepatic Vein Atrial Contraction Reversal Peak Velocity")
