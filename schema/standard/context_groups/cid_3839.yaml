# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Coronary Vein
extensible: true
group_version: "20110818"
uid: 1.2.840.10008.6.1.289
codes:
  - (72107004, SCT, "Azygos Vein")
  - (90219004, SCT, "Coronary Sinus")
  - (5928000, SCT, "Great Cardiac Vein")
  - (49082002, SCT, "Small Cardiac Vein")
  - (194996006, SCT, "Anterior Cardiac Vein")
  - (195164009, SCT, "Atrial Vein")
  - (195496005, SCT, "Atrioventricular Vein")
  - (73580002, SCT, "Middle Cardiac Vein")
  - (195328002, SCT, "Ventricular Vein")
  - (195073003, SCT, "Smallest Cardiac Vein")
