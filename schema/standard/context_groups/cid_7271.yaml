# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Diffusion Anisotropy Index
extensible: true
group_version: "20170413"
uid: 1.2.840.10008.6.1.1166
codes:
  - (110808, DCM, "Fractional Anisotropy")
  - (110809, DCM, "Relative Anisotropy")
  - (113288, DCM, "Volume Ratio")
