# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CAD Operating Point Axis Label
extensible: true
group_version: "20060612"
uid: 1.2.840.10008.6.1.378
codes:
  - (111012, DCM, "Certainty of Finding")
  - (111047, DCM, "Probability of cancer")
  - (111086, DCM, "False Markers per Image")
  - (111087, DCM, "False Markers per Case")
  - (111088, DCM, "Case Sensitivity")
  - (111089, DCM, "Lesion Sensitivity")
  - (111090, DCM, "Case Specificity")
  - (111091, DCM, "Image Specificity")
