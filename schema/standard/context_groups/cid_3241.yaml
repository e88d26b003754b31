# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hemodynamic Measurement Technique
extensible: true
group_version: "20230630"
uid: 1.2.840.10008.6.1.54
codes:
  - (128580001, SCT, "Averaged hemodynamic measurement method")
  - (128577002, SCT, "Composite hemodynamic measurement method")
  - (128576006, SCT, "Computed hemodynamic measurement method")
  - (133910006, SCT, "Conductance catheter method")
  - (133911005, SCT, "Doppler catheter method")
  - (128573003, SCT, "Dual catheter method")
  - (128581002, SCT, "Fluid filled catheter method")
  - (133912003, SCT, "Fiberoptic catheter method")
  - (128575005, SCT, "Pullback method")
  - (128448001, SCT, "Pulmonary capillary wedge method")
  - (128578007, SCT, "Static catheter method")
  - (133914002, SCT, "Thermistor catheter method")
  - (128582009, SCT, "Tip manometer method")
  - (128579004, SCT, "Wedge method")
