# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: OB-GYN Amniotic Sac Measurement
extensible: true
group_version: "20210120"
uid: 1.2.840.10008.6.1.557
codes:
  - (11624-4, LN, "First Quadrant Diameter")
  - (11626-9, LN, "Second Quadrant Diameter")
  - (11625-1, LN, "Third Quadrant Diameter")
  - (11623-6, LN, "Fourth Quadrant Diameter")
  - (81827009, SCT, "Diameter")
  - (11627-7, LN, "Amniotic Fluid Index")
