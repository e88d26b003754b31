# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate MRI Signal Characteristic from PI-RADS®
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1401
codes:
  - (RID35805, RADLEX, "Hyperintense")
  - (RID39467, RADLEX, "T2 Hyperintensity")
  - (RID6053, RADLEX, "Isointense")
  - (RID35804, RADLEX, "Hypointense")
  - (RID49500, RADLEX, "Markedly hypointense")
  - (RID49501, RADLEX, "T2 hypointensity")
  - (RID43349, RADLEX, "Restricted diffusion")
  - (RID39536, RADLEX, "Diffusion-weighted hypersensitivity")
  - (130595, DCM, "ADC Hyperintense")
  - (130596, DCM, "ADC Hypointense")
  - (RID49499, RADLEX, "Organized chaos")
  - (RID6060, RADLEX, "Heterogeneous")
  - (112160, DCM, "Homogeneous")
