# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Single Image Finding from BI-RADS®
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.345
codes:
  - (129793001, SCT, "Mammography breast density")
  - (129770007, SCT, "Individual Calcification")
  - (129769006, SCT, "Calcification Cluster")
  - (129792006, SCT, "Architectural distortion of breast")
  - (129794007, SCT, "Tubular density")
  - (443808008, SCT, "Intramammary lymph node")
  - (129795008, SCT, "Trabecular thickening of breast")
  - (129715009, SCT, "Breast composition")
  - (129796009, SCT, "Skin retraction of breast")
  - (129797000, SCT, "Skin thickening of breast")
  - (127189005, SCT, "Axillary adenopathy")
  - (95324001, SCT, "Skin lesion")
  - (111111, DCM, "Cooper's ligament changes")
  - (79654002, SCT, "Edema")
  - (111112, DCM, "Mass in the skin")
  - (111113, DCM, "Mass on the skin")
  - (68171009, SCT, "Axillary lymph node")
