# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Microscopy Illumination Method
extensible: true
group_version: "20100824"
uid: 1.2.840.10008.6.1.900
codes:
  - (111741, DCM, "Transmission illumination")
  - (111742, DCM, "Reflection illumination")
  - (111743, DCM, "Epifluorescence illumination")
  - (111744, DCM, "Brightfield illumination")
  - (111745, DCM, "Darkfield illumination")
  - (111746, DCM, "Oblique illumination")
  - (111747, DCM, "Phase contrast illumination")
  - (111748, DCM, "Differential interference contrast")
  - (111749, DCM, "Total internal reflection fluorescence")
