# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Left Ventricle Linear Measurement
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.594
codes:
  - (29436-3, LN, "Left Ventricle Internal End Diastolic Dimension")
  - (29438-9, LN, "Left Ventricle Internal Systolic Dimension")
  - (18051-3, LN, "Left Ventricular Fractional Shortening")
  - (18154-5, LN, "Interventricular Septum Diastolic Thickness")
  - (18155-2, LN, "Interventricular Septum to Posterior Wall Thickness Ratio")
  - (18054-7, LN, "Interventricular Septum % Thickening")
  - (18158-6, LN, "Interventricular Septum Systolic Thickness")
  - (18053-9, LN, "Left Ventricle Posterior Wall % Thickening")
  - (18077-8, LN, "Left Ventricle diastolic major axis")
  - (18076-0, LN, "Left Ventricle systolic major axis")
  - (18156-0, LN, "Left Ventricle Posterior Wall Systolic Thickness")
  - (18152-9, LN, "Left Ventricle Posterior Wall Diastolic Thickness")
  - (399063007, SCT, "Left Ventricle Semi-major Axis Diastolic Dimension")
  - (399309003, SCT, "Left Ventricle Truncated Semi-major Axis Diastolic Dimension")
