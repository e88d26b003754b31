# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Vascular Measurement Site
extensible: true
group_version: "20051103"
uid: 1.2.840.10008.6.1.121
codes:
  - (122380, DCM, "Proximal Reference")
  - (122381, DCM, "Distal Reference")
  - (122382, DCM, "Site of Lumen Minimum")
  - (122687, DCM, "Site of Lumen Maximum")
