# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Phase
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.624
codes:
  - (111973004, SCT, "Systole")
  - (90892000, SCT, "Diastole")
  - (416190007, SCT, "End Diastole")
  - (416430001, SCT, "End Systole")
  - (444389002, SCT, "Early Diastole")
  - (255236000, SCT, "Peak Systolic")
  - (59972007, SCT, "Atrial Systole")
  - (8997002, SCT, "Ventricular Systole")
  - (444379001, SCT, "Ventricular Isovolumic Contraction")
  - (444371003, SCT, "Ventricular Ejection")
  - (444361000, SCT, "Ventricular Isovolumic Relaxation")
  - (444392003, SCT, "Diastolic Rapid Inflow")
  - (444469002, SCT, "Diastasis")
