# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stress Imaging Quality Issue
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.747
codes:
  - (111210, DCM, "Motion blur")
  - (122743, DCM, "Body habitus attenuation")
  - (122744, DCM, "Breast attenuation")
  - (122745, DCM, "Diaphragmatic attenuation")
  - (429382003, SCT, "Subdiaphragmatic uptake")
