# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hemodynamic Period Measurement
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.166
codes:
  - (371850007, SCT, "Aortic Systolic Ejection Period (SEPa)")
  - (371848004, SCT, "Pulmonary Systolic Ejection Period (SEPp)")
  - (371849007, SCT, "Mitral Diastolic Filling Period (DFPm)")
  - (371847009, SCT, "Tricuspid Diastolic Filling Period (DFPt)")
  - (371853009, SCT, "Derived Period, Non-Valve")
