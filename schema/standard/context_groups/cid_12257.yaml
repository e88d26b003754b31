# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Left Ventricle Measurement
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.838
includes:
  - "12220"
  - "12222"
  - "12239"
  - "12250"
  - "12252"
  - "12253"
  - "12254"
  - "12255"
codes:
  - (118565006, SCT, "Volume")
  - (18155-2, LN, "Interventricular Septum to Posterior Wall Thickness Ratio")
  - (399140004, SCT, "Ratio of MV Peak Velocity to LV Peak Tissue Velocity E-Wave")
  - (59097-6, LN, "Left Ventricle Meridional Wall Stress")
  - (59095-0, LN, "Time to Left Ventricle S Tissue Velocity")
  - (59096-8, LN, "Time to Left Ventricle E Tissue Velocity")
  - (59124-8, LN, "Tissue Velocity Time Integral (VTI) for the area under Left Ventricle E wave")
  - (59125-5, LN, "Tissue Velocity Time Integral (VTI) for the area under Left Ventricle A wave")
  - (59129-7, LN, "Left Ventricle E to A Tissue Velocity Ratio")
  - (59133-9, LN, "Peak Tissue Velocity")
