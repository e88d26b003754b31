# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Catheterization Device
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.91
includes:
  - "3411"
codes:
  - (129113006, SCT, "Intra-Aortic Balloon Pump (IABP)")
  - (371798007, SCT, "Fluid filled catheter")
  - (371801001, SCT, "Fiberoptic catheter")
  - (371800000, SCT, "Thermistor catheter")
  - (371802008, SCT, "Tip manometer")
  - (397755005, SCT, "Swann-Ganz catheter")
  - (371793003, SCT, "Sheath")
  - (386124003, SCT, "Transseptal catheter")
  - (122052, DCM, "Bioptome")
