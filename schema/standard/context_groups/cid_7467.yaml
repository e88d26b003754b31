# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Gray Level Co-occurrence Matrix Measurement
extensible: true
group_version: "20190121"
uid: 1.2.840.10008.6.1.1000
codes:
  - (TU9B, IBSI, "Joint Entropy of GLCM")
  - (126061, DCM, "Root Angular Second Moment of GLCM")
  - (WF0Z, IBSI, "Inverse Difference Moment of GLCM")
  - (ACUI, IBSI, "Contrast of GLCM")
  - (8S9J, IBSI, "Dissimilarity of GLCM")
  - (8ZQL, IBSI, "Angular Second Moment of GLCM")
  - (NI2N, IBSI, "Correlation of GLCM")
  - (GYBY, IBSI, "Joint Maximum of GLCM")
  - (60VM, IBSI, "Joint Average of GLCM")
  - (UR99, IBSI, "Joint Variance of GLCM")
  - (TF7R, IBSI, "Difference Average of GLCM")
  - (D3YU, IBSI, "Difference Variance of GLCM")
  - (NTRS, IBSI, "Difference Entropy of GLCM")
  - (ZGXS, IBSI, "Sum Average of GLCM")
  - (OEEB, IBSI, "Sum Variance of GLCM")
  - (P6QZ, IBSI, "Sum Entropy of GLCM")
  - (IB1Z, IBSI, "Inverse Difference of GLCM")
  - (NDRX, IBSI, "Normalized Inverse Difference of GLCM")
  - (1QCO, IBSI, "Normalized Inverse Difference Moment of GLCM")
  - (E8JP, IBSI, "Inverse Variance of GLCM")
  - (QWB0, IBSI, "Autocorrelation of GLCM")
  - (DG8W, IBSI, "Cluster Tendency of GLCM")
  - (7NFM, IBSI, "Cluster Shade of GLCM")
  - (AE86, IBSI, "Cluster Prominence of GLCM")
  - (R8DG, IBSI, "First Measure of Information Correlation of GLCM")
  - (JN9H, IBSI, "Second Measure of Information Correlation of GLCM")
