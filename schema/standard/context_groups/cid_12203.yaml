# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Left Ventricle Other Measurement
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.596
codes:
  - (18087-7, LN, "Left Ventricle Mass")
  - (18071-1, LN, "Left Ventricular Isovolumic Relaxation Time")
  - (399051002, SCT, "Left Ventricular Isovolumic Contraction Time")
  - (399133000, SCT, "Left Ventricular Peak Early Diastolic Tissue Velocity")
  - (399140004, SCT, "Ratio of MV Peak Velocity to LV Peak Tissue Velocity E-Wave")
  - (399007006, SCT, "LV Peak Diastolic Tissue Velocity During Atrial Systole")
  - (399167005, SCT, "Left Ventricular Peak Systolic Tissue Velocity")
  - (399266005, SCT, "Left Ventricular Index of Myocardial Performance")
