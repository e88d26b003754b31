# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Visual Field Static Perimetry Screening Test Mode
extensible: true
group_version: "20100827"
uid: 1.2.840.10008.6.1.911
codes:
  - (111838, DCM, "Age corrected")
  - (111839, DCM, "Threshold related")
  - (111840, DCM, "Single luminance")
  - (111841, DCM, "Foveal sensitivity related")
  - (111842, DCM, "Related to non macular sensitivity")
  - (121410, DCM, "User chosen value")
