# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Signal Intensity
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1368
codes:
  - (110805, DCM, "T2 Weighted MR Signal Intensity")
  - (113043, DCM, "Diffusion weighted")
  - (130566, DCM, "Diffusion-weighted Acquisition Highest b-value image")
  - (130567, DCM, "Dynamic Contrast-Enhanced Acquisition")
  - (130568, DCM, "Dynamic Contrast-Enhanced Acquisition Subtraction image")
  - (110804, DCM, "T1 Weighted MR Signal Intensity")
  - (113041, DCM, "Apparent Diffusion Coefficient")
