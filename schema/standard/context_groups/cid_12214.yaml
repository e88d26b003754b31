# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echocardiography Pulmonary Vein Measurement
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.606
includes:
  - "12220"
codes:
  - (29450-4, LN, "Pulmonary Vein Systolic Peak Velocity")
  - (29451-2, LN, "Pulmonary Vein Diastolic Peak Velocity")
  - (29452-0, LN, "Pulmonary Vein Systolic to Diastolic Ratio")
  - (29453-8, LN, "Pulmonary Vein Atrial Contraction Reversal Peak Velocity")
  - (399070007, SCT, "Pulmonary Vein A-Wave Duration")
  - (399039004, SCT, "Pulmonary Vein D-Wave Velocity Time Integral")
  - (399267001, SCT, "Pulmonary Vein S-Wave Velocity Time Integral")
