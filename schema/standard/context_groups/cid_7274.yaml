# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Diffusion Model Fitting Method
extensible: true
group_version: "20170413"
uid: 1.2.840.10008.6.1.1169
codes:
  - (113260, DCM, "Log of ratio of two samples")
  - (113261, DCM, "Least squares fit of multiple samples")
  - (113265, DCM, "Levenberg-Marquardt")
  - (113266, DCM, "Trust-Region")
  - (113267, DCM, "Fixed-Dp")
  - (113268, DCM, "Segmented-Unconstrained")
  - (113269, DCM, "Segmented-Constrained")
  - (113270, DCM, "Bayesian-Probability")
