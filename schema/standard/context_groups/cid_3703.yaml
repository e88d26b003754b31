# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Wall Motion
extensible: true
group_version: "20111028"
uid: 1.2.840.10008.6.1.205
codes:
  - (373121007, SCT, "Not Evaluated")
  - (261665006, SCT, "Unknown")
  - (122288, DCM, "Not visualized")
  - (373122000, SCT, "Normal wall motion")
  - (373123005, SCT, "Hyperkinetic region")
  - (37706002, SCT, "Hypokinesis")
  - (371868005, SCT, "Mild Hypokinesis")
  - (371869002, SCT, "Moderate Hypokinesis")
  - (371870001, SCT, "Severe Hypokinesis")
  - (195675009, SCT, "Akinesis")
  - (25437005, SCT, "Dyskinesis")
