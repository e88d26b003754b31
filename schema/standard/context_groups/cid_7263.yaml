# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Diffusion Tractography Measurement Type
extensible: true
group_version: "20150918"
uid: 1.2.840.10008.6.1.1062
codes:
  - (113201, DCM, "Trace")
  - (113202, DCM, "Mean Diffusivity")
  - (113041, DCM, "Apparent Diffusion Coefficient")
  - (110808, DCM, "Fractional Anisotropy")
  - (110809, DCM, "Relative Anisotropy")
  - (113203, DCM, "Radial Diffusivity")
  - (113204, DCM, "Axial Diffusivity")
  - (113205, DCM, "Mean Kurtosis")
  - (113206, DCM, "Apparent Kurtosis Coefficient")
  - (113207, DCM, "Radial Kurtosis")
  - (113208, DCM, "Axial Kurtosis")
  - (113209, DCM, "Fractional Kurtosis Anisotropy")
  - (110810, DCM, "Volumetric Diffusion Dxx Component")
  - (110811, DCM, "Volumetric Diffusion Dxy Component")
  - (110812, DCM, "Volumetric Diffusion Dxz Component")
  - (110813, DCM, "Volumetric Diffusion Dyy Component")
  - (110814, DCM, "Volumetric Diffusion Dyz Component")
  - (110815, DCM, "Volumetric Diffusion Dzz Component")
