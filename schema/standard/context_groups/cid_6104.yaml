# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Abnormal Opacity Finding or Feature
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.424
codes:
  - (112066, DCM, "Beaded septum sign")
  - (112067, DCM, "Nodular pattern")
  - (112059, DCM, "Primary complex")
  - (112068, DCM, "Pseudoplaque")
  - (112065, DCM, "Reticulonodular pattern")
  - (112069, DCM, "Signet-ring sign")
  - (112004, DCM, "Abnormal interstitial pattern")
  - (308689002, SCT, "Coin lesion")
  - (112118, DCM, "Density")
  - (112119, DCM, "Dependent opacity")
  - (112120, DCM, "Ground glass opacity")
  - (112121, DCM, "Infiltrate")
  - (4147007, SCT, "Mass")
  - (112122, DCM, "Micronodule")
  - (27925004, SCT, "Nodule")
  - (112001, DCM, "Opacity")
  - (112123, DCM, "Phantom tumor (pseudotumor)")
  - (112124, DCM, "Shadow")
  - (112125, DCM, "Small irregular opacities")
  - (112126, DCM, "Small rounded opacities")
  - (112127, DCM, "Tree-in-bud sign")
  - (59282003, SCT, "Pulmonary embolism")
