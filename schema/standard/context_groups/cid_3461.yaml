# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Regional Extent
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.105
codes:
  - (122466, DCM, "Single LAD Region in RAO Projection")
  - (122467, DCM, "Single RCA Region in RAO Projection")
  - (122468, DCM, "Multiple LAD Region in RAO Projection")
  - (122469, DCM, "Multiple RCA Region in RAO Projection")
  - (122470, DCM, "LAD Region in LAO Projection")
  - (122471, DCM, "RCA Region in LAO Projection")
  - (122472, DCM, "CFX Region in LAO Projection")
