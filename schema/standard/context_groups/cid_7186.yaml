# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Abstract Multi-dimensional Image Model Qualitative Dimension Sample Semantic
extensible: true
group_version: "20100825"
uid: 1.2.840.10008.6.1.923
includes:
  - "4033"
codes:
  - (110810, DCM, "Volumetric Diffusion Dxx Component")
  - (110811, DCM, "Volumetric Diffusion Dxy Component")
  - (110812, DCM, "Volumetric Diffusion Dxz Component")
  - (110813, DCM, "Volumetric Diffusion Dyy Component")
  - (110814, DCM, "Volumetric Diffusion Dyz Component")
  - (110815, DCM, "Volumetric Diffusion Dzz Component")
  - (110834, DCM, "RGB R Component")
  - (110835, DCM, "RGB G Component")
  - (110836, DCM, "RGB B Component")
  - (110837, DCM, "YBR FULL Y Component")
  - (110838, DCM, "YBR FULL CB Component")
  - (110839, DCM, "YBR FULL CR Component")
  - (110840, DCM, "YBR PARTIAL Y Component")
  - (110841, DCM, "YBR PARTIAL CB Component")
  - (110842, DCM, "YBR PARTIAL CR Component")
  - (110843, DCM, "YBR ICT Y Component")
  - (110844, DCM, "YBR ICT CB Component")
  - (110845, DCM, "YBR ICT CR Component")
  - (110846, DCM, "YBR RCT Y Component")
  - (110847, DCM, "YBR RCT CB Component")
  - (110848, DCM, "YBR RCT CR Component")
