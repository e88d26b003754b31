# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hemodynamic Assessment
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.177
codes:
  - (276780008, SCT, "Left Ventricular Systolic Pressure")
  - (276781007, SCT, "Left Ventricular End-Diastolic Pressure")
  - (250767002, SCT, "Pulmonary Artery Pressure")
  - (276901002, SCT, "Pulmonary Vascular Resistance")
  - (118433006, SCT, "Pulmonary Capillary Wedge Pressure")
  - (276772001, SCT, "Right Ventricular Systolic Pressure")
  - (276774000, SCT, "Right Ventricular End-Diastolic Pressure")
  - (276755008, SCT, "Right Atrial Pressure")
  - (88619007, SCT, "Vascular Resistance")
  - (271650006, SCT, "Diastolic Pressure")
