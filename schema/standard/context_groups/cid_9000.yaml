# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Physical Quantity Descriptor
extensible: true
group_version: "20190326"
uid: 1.2.840.10008.6.1.1010
codes:
  - (246205007, SCT, "Quantity")
  - (121401, DCM, "Derivation")
  - (370129005, SCT, "Measurement Method")
  - (363698007, SCT, "Finding Site")
  - (121071, DCM, "Finding")
  - (C94970, NCIt, "Reference Region")
  - (113241, DCM, "Model fitting method")
  - (113240, DCM, "Source image diffusion b-value")
  - (121050, DCM, "Equivalent Meaning of Concept Name")
