# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Phase and Time Point
extensible: true
group_version: "20211112"
uid: 1.2.840.10008.6.1.1148
codes:
  - (125320, DCM, "Electromechanical Delay")
  - (125321, DCM, "Pre-ejection Period")
  - (111973004, SCT, "Systole")
  - (444379001, SCT, "Ventricular Isovolumic Contraction")
  - (444371003, SCT, "Ventricular Ejection (S-wave)")
  - (416430001, SCT, "End Systole")
  - (90892000, SCT, "Diastole")
  - (444361000, SCT, "Ventricular Isovolumic Relaxation")
  - (125322, DCM, "Atrial Diastolic Filling (D-wave)")
  - (444392003, SCT, "Diastolic Rapid Inflow (E-wave)")
  - (444469002, SCT, "Diastasis")
  - (59972007, SCT, "Atrial Systole (A-wave)")
  - (125323, DCM, "AR-wave")
  - (416190007, SCT, "End Diastole")
  - (125324, DCM, "Full Cardiac Cycle")
  - (130701, DCM, "Aortic Valve Closure")
  - (130702, DCM, "Aortic Valve Opening")
  - (130699, DCM, "Mitral Valve Closure")
  - (130700, DCM, "Mitral Valve Opening")
