# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Volume Measurement
extensible: true
group_version: "20190121"
uid: 1.2.840.10008.6.1.526
codes:
  - (118565006, SCT, "Volume")
  - (121216, DCM, "Volume estimated from single 2D region")
  - (121218, DCM, "Volume estimated from two non-coplanar 2D regions")
  - (121217, DCM, "Volume estimated from three or more non-coplanar 2D regions")
  - (121222, DCM, "Volume of sphere")
  - (121221, DCM, "Volume of ellipsoid")
  - (121220, DCM, "Volume of circumscribed sphere")
  - (121219, DCM, "Volume of bounding three dimensional region")
  - (RNU0, IBSI, "Volume of Mesh")
  - (YEKZ, IBSI, "Volume from Voxel Summation")
