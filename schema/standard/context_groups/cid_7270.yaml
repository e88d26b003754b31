# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Diffusion Component Semantic
extensible: true
group_version: "20170413"
uid: 1.2.840.10008.6.1.1165
codes:
  - (113043, DCM, "Diffusion weighted")
  - (110810, DCM, "Volumetric Diffusion Dxx Component")
  - (110811, DCM, "Volumetric Diffusion Dxy Component")
  - (110812, DCM, "Volumetric Diffusion Dxz Component")
  - (110813, DCM, "Volumetric Diffusion Dyy Component")
  - (110814, DCM, "Volumetric Diffusion Dyz Component")
  - (110815, DCM, "Volumetric Diffusion Dzz Component")
