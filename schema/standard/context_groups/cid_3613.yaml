# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hemodynamic Time Measurement
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.163
codes:
  - (122182, DCM, "R-R interval")
  - (109072, DCM, "Tau")
  - (122211, DCM, "Left Ventricular ejection time")
  - (122212, DCM, "Left Ventricular filling time")
  - (122213, DCM, "Right Ventricular ejection time")
  - (122214, DCM, "Right Ventricular filling time")
  - (109071, DCM, "Indicator mean transit time")
