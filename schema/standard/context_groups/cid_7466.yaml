# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PET Region of Interest Measurement
extensible: true
group_version: "20141110"
uid: 1.2.840.10008.6.1.999
codes:
  - (126032, DCM, "Metabolic Volume")
  - (126033, DCM, "Total Lesion Glycolysis")
  - (126034, DCM, "Glycolysis")
  - (126035, DCM, "Total Lesion Proliferation")
  - (126036, DCM, "Proliferative Activity")
  - (126037, DCM, "Standardized Added Metabolic Activity")
  - (126038, DCM, "Standardized Added Metabolic Activity Background")
  - (126039, DCM, "Lesion to Background SUV Ratio")
  - (126040, DCM, "Background for Lesion to Background SUV Ratio")
