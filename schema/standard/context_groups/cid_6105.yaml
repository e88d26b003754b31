# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Abnormal Lucency Finding or Feature
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.425
codes:
  - (112070, DCM, "Air bronchiologram")
  - (112071, DCM, "Air bronchogram")
  - (112072, DCM, "Air crescent")
  - (76171001, SCT, "Air-trapping")
  - (112073, DCM, "Halo sign")
  - (16838000, SCT, "Pneumomediastinum")
  - (36118008, SCT, "Pneumothorax")
