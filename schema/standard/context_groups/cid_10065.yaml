# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiation Transport Model Type
extensible: true
group_version: "20170405"
uid: 1.2.840.10008.6.1.1159
codes:
  - (128421, DCM, "Geometric Radiation Transport Model")
  - (128422, DCM, "Voxelized Radiation Transport Model")
  - (128423, DCM, "Mesh Radiation Transport Model")
  - (128424, DCM, "NURBS Radiation Transport Model")
  - (128497, DCM, "Measured Radiation Dose")
  - (128406, DCM, "BREP Radiation Transport Model")
