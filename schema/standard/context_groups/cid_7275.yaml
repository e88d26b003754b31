# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Diffusion Model Specific Method
extensible: true
group_version: "20170413"
uid: 1.2.840.10008.6.1.1170
codes:
  - (113285, DCM, "Voxelwise selection of b-value")
