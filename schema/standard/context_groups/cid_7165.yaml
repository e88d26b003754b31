# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Abstract Segmentation Type
extensible: true
group_version: "20220402"
uid: 1.2.840.10008.6.1.962
codes:
  - (125040, DCM, "Background")
  - (85756007, SCT, "Tissue")
  - (130751, DCM, "Tissue not of interest")
  - (289925000, SCT, "Waste Material")
  - (125041, DCM, "Registration Input")
  - (113132, DCM, "Single subject extracted from group")
  - (C94970, NCIt, "Reference Region")
  - (17621005, SCT, "Normal")
