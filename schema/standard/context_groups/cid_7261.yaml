# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Diffusion Model Value Type
extensible: true
group_version: "20150918"
uid: 1.2.840.10008.6.1.1060
codes:
  - (113231, DCM, "Single Tensor")
  - (113232, DCM, "Multi Tensor")
  - (113233, DCM, "Model Free")
  - (113234, DCM, "CHARMED")
  - (113224, DCM, "DSI")
  - (113236, DCM, "DOT")
  - (113237, DCM, "PAS")
  - (113238, DCM, "Spherical Deconvolution")
