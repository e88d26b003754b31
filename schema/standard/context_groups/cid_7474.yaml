# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Volume Calculation Method
extensible: true
group_version: "20200920"
uid: 1.2.840.10008.6.1.528
codes:
  - (122503, DCM, "Integration of sum of closed areas on contiguous slices method for volume")
  - (126030, DCM, "Sum of segmented voxel method for volume")
  - (126029, DCM, "LWH method for volume of ellipsoid")
