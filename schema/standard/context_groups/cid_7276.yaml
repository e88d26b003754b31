# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Diffusion Model Input
extensible: true
group_version: "20170413"
uid: 1.2.840.10008.6.1.1171
codes:
  - (113240, DCM, "Source image diffusion b-value")
