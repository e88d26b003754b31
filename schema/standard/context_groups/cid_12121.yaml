# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Vascular Index/Ratio
extensible: true
group_version: "20050110"
uid: 1.2.840.10008.6.1.587
codes:
  - (20167-3, LN, "Acceleration Index")
  - (408714007, SCT, "Lumen Area Stenosis")
  - (408715008, SCT, "Lumen Diameter Stenosis")
  - (12008-9, LN, "Pulsatility Index")
  - (12023-8, LN, "Resistivity Index")
  - (12144-2, LN, "Systolic to Diastolic Velocity Ratio")
  - (33867-3, LN, "Velocity ratio")
