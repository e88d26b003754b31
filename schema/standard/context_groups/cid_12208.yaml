# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echocardiography Tricuspid Valve Measurement
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.601
includes:
  - "12220"
  - "12222"
codes:
  - (18031-5, LN, "Tricuspid Valve E Wave Peak Velocity")
  - (18030-7, LN, "Tricuspid Valve A Wave Peak Velocity")
  - (18039-8, LN, "Tricuspid Valve E to A Ratio")
  - (20296-0, LN, "Time from Q wave to Tricuspid Valve Opens")
  - (399282006, SCT, "Tricuspid Valve Closure to Opening Time")
  - (18034-9, LN, "Tricuspid Regurgitation dP/dt")
