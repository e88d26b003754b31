# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Abnormal Texture Finding or Feature
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.426
codes:
  - (112067, DCM, "Nodular pattern")
  - (112065, DCM, "Reticulonodular pattern")
  - (112004, DCM, "Abnormal interstitial pattern")
  - (112128, DCM, "Granular pattern")
  - (112106, DCM, "Honeycomb pattern")
  - (112129, DCM, "Miliary pattern")
  - (112130, DCM, "Mosaic pattern")
  - (112113, DCM, "Reticular pattern")
  - (112125, DCM, "Small irregular opacities")
