# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: IVUS Volume Measurement
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.120
codes:
  - (122371, DCM, "EEM Volume")
  - (122372, DCM, "Lumen Volume")
  - (408704003, SCT, "Stent Volume")
  - (122374, DCM, "In-Stent Neointimal Volume")
  - (122375, DCM, "Native Plaque Volume")
  - (122376, DCM, "Total Plaque Volume")
