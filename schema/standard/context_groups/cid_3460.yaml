# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Circumferential Extent
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.104
codes:
  - (122464, DCM, "LAD Region in RAO Projection")
  - (122465, DCM, "RCA Region in RAO Projection")
