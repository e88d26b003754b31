# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intensity Histogram Feature
extensible: true
group_version: "20190121"
uid: 1.2.840.10008.6.1.1271
codes:
  - (X6K6, IBSI, "Intensity Histogram Mean")
  - (CH89, IBSI, "Intensity Histogram Variance")
  - (88K1, IBSI, "Intensity Histogram Skewness")
  - (C3I7, IBSI, "Intensity Histogram Kurtosis")
  - (WIFQ, IBSI, "Intensity Histogram Median")
  - (1PR8, IBSI, "Intensity Histogram Minimum Gray Level")
  - (GPMT, IBSI, "Intensity Histogram 10th Percentile")
  - (OZ0C, IBSI, "Intensity Histogram 90th Percentile")
  - (3NCY, IBSI, "Intensity Histogram Maximum Gray Level")
  - (AMMC, IBSI, "Intensity Histogram Mode")
  - (WR0O, IBSI, "Intensity Histogram Interquartile Range")
  - (5Z3W, IBSI, "Intensity Histogram Range")
  - (D2ZX, IBSI, "Intensity Histogram Mean Absolute Deviation")
  - (WRZB, IBSI, "Intensity Histogram Robust Mean Absolute Deviation")
  - (4RNL, IBSI, "Intensity Histogram Median Absolute Deviation")
  - (CWYJ, IBSI, "Intensity Histogram Coefficient of Variation")
  - (SLWD, IBSI, "Intensity Histogram Quartile Coefficient of Dispersion")
  - (TLU2, IBSI, "Intensity Histogram Entropy")
  - (BJ5W, IBSI, "Intensity Histogram Uniformity")
  - (12CE, IBSI, "Intensity Histogram Maximum Gradient")
  - (8E6O, IBSI, "Intensity Histogram Maximum Gradient Gray Level")
  - (VQB3, IBSI, "Intensity Histogram Minimum Gradient")
  - (RHQZ, IBSI, "Intensity Histogram Minimum Gradient Gray Level")
