# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Brain Lesion Segmentation Type Without Necrosis
extensible: true
group_version: "20190327"
uid: 1.2.840.10008.6.1.1281
codes:
  - (125040, DCM, "Background")
  - (17621005, SCT, "Normal")
  - (79654002, SCT, "Edema")
  - (C81175, NCIt, "Non-Enhancing Lesion")
  - (C113842, NCIt, "Enhancing Lesion")
