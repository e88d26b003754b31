# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Estimated Volume
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.113
codes:
  - (121216, DCM, "Volume estimated from single 2D region")
  - (121218, DCM, "Volume estimated from two non-coplanar 2D regions")
