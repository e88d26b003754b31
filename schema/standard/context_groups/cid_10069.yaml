# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiation Dose Estimate Parameter
extensible: true
group_version: "20170405"
uid: 1.2.840.10008.6.1.1163
codes:
  - (128405, DCM, "Breast Thickness")
  - (111634, DCM, "Half Value Layer")
  - (111046, DCM, "Percent Fibroglandular Tissue")
  - (128407, DCM, "DgN")
  - (128408, DCM, "Patient AP Dimension")
  - (128409, DCM, "Patient Lateral Dimension")
  - (128410, DCM, "SSDE Conversion Factor")
  - (128411, DCM, "Backscatter")
  - (113981, DCM, "Water Equivalent Diameter Representative Value")
  - (113982, DCM, "Water Equivalent Diameter Integrated Across Scan Range")
  - (113983, DCM, "Water Equivalent Diameter From Raw Data")
  - (113984, DCM, "Water Equivalent Diameter From Localizer")
  - (128433, DCM, "Tissue Air Ratio")
  - (128452, DCM, "Correction Factor")
  - (128453, DCM, "Curve Fit Parameter")
  - (128455, DCM, "Homogeneity Factor")
  - (128522, DCM, "Normalization Factor")
  - (128523, DCM, "Offset Factor")
  - (112031, DCM, "Attenuation Coefficient")
  - (128526, DCM, "Tissue Fraction")
  - (128527, DCM, "Distance Correction")
  - (C70774, NCIt, "Unit Conversion Factor")
  - (121206, DCM, "Distance")
