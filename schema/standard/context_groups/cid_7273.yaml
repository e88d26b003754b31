# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Diffusion Model
extensible: true
group_version: "20170413"
uid: 1.2.840.10008.6.1.1168
codes:
  - (113250, DCM, "Mono-exponential diffusion model")
  - (113251, DCM, "Bi-exponential (IVIM) diffusion model")
  - (113252, DCM, "Kurtosis diffusion model")
  - (113253, DCM, "Gamma distribution model")
  - (113254, DCM, "Stretched exponential diffusion model")
  - (113255, DCM, "Truncated Gaussian diffusion model")
