# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Pulmonary Vein
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.842
includes:
  - "12220"
  - "12222"
  - "12254"
  - "3612"
codes:
  - (59112-3, LN, "Pulmonary Vein A Duration Mitral Valve A Duration Ratio")
  - (59113-1, LN, "Pulmonary Vein A VTI to Mitral Valve VTI Ratio")
  - (59114-9, LN, "Pulm Vein A duration to MV A duration difference")
