# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: mpMRI Prostate Abnormality from PI-RADS®
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1394
includes:
  - "6338"
codes:
  - (Focal abnormality, DCM, "Focal abnormality")
  - (87017008, SCT, "Focal")
  - (C110961, NCIt, "Index lesion")
  - (52988006, SCT, "Lesion")
  - (4147007, SCT, "Mass")
  - (27925004, SCT, "Nodule")
  - (Non-focal abnormality, DCM, "Non-focal abnormality")
  - (19648000, SCT, "Diffuse")
  - (524008, SCT, "Multifocal")
  - (410674003, SCT, "Regional")
