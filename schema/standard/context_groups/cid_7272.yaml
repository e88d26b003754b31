# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Diffusion Model Parameter
extensible: true
group_version: "20170413"
uid: 1.2.840.10008.6.1.1167
codes:
  - (113041, DCM, "Apparent Diffusion Coefficient")
  - (113289, DCM, "Diffusion Coefficient")
  - (113290, DCM, "Mono-exponential Apparent Diffusion Coefficient")
  - (113291, DCM, "Slow Diffusion Coefficient")
  - (113292, DCM, "Fast Diffusion Coefficient")
  - (113293, DCM, "Fast Diffusion Coefficient Fraction")
  - (113294, DCM, "Kurtosis Diffusion Coefficient")
  - (113295, DCM, "Gamma Distribution Scale Parameter")
  - (113296, DCM, "Gamma Distribution Shape Parameter")
  - (113297, DCM, "Gamma Distribution Mode")
  - (113298, DCM, "Distributed Diffusion Coefficient")
  - (113299, DCM, "Anomalous Exponent Parameter")
