# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Fluid Color
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.396
codes:
  - (371251000, SCT, "White color")
  - (371244009, SCT, "Yellow color")
  - (111450, DCM, "Light brown color")
  - (371246006, SCT, "Green color")
  - (371253002, SCT, "Gray color")
  - (111451, DCM, "Dark red color")
  - (111452, DCM, "Dark brown color")
  - (263707001, SCT, "Clear")
  - (371254008, SCT, "Brown color")
  - (111453, DCM, "Bright red color")
  - (111454, DCM, "Blood tinged color")
  - (371252007, SCT, "Black color")
