# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Visual Field Static Perimetry Fixation Strategy
extensible: true
group_version: "20100827"
uid: 1.2.840.10008.6.1.912
codes:
  - (111843, DCM, "Automated Optical")
  - (111844, DCM, "Blind Spot Monitoring")
  - (111845, DCM, "Macular Fixation Testing")
  - (111846, DCM, "Observation by Examiner")
  - (260413007, SCT, "None")
