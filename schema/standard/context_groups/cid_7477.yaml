# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Global Shape Descriptor
extensible: true
group_version: "20190121"
uid: 1.2.840.10008.6.1.1270
codes:
  - (RNU0, IBSI, "Volume of Mesh")
  - (YEKZ, IBSI, "Volume from Voxel Summation")
  - (C0JK, IBSI, "Surface Area of Mesh")
  - (2PR5, IBSI, "Surface to Volume Ratio")
  - (SKGS, IBSI, "Compactness 1")
  - (BQWJ, IBSI, "Compactness 2")
  - (KRCK, IBSI, "Spherical Disproportion")
  - (QCFX, IBSI, "Sphericity")
  - (25C7, IBSI, "Asphericity")
  - (KLMA, IBSI, "Centre of Mass Shift")
  - (L0JK, IBSI, "Maximum 3D Diameter of a Mesh")
  - (TDIC, IBSI, "Major Axis in 3D Length")
  - (P9VJ, IBSI, "Minor Axis in 3D Length")
  - (7J51, IBSI, "Least Axis in 3D Length")
  - (Q3CK, IBSI, "Elongation")
  - (N17B, IBSI, "Flatness")
  - (PBX1, IBSI, "Volume Density in Frame of Reference Axis Aligned Bounding Box")
  - (R59B, IBSI, "Area Density in Frame of Reference Axis Aligned Bounding Box")
  - (ZH1A, IBSI, "Volume Density in Oriented Minimum Bounding Box")
  - (IQYR, IBSI, "Area Density in Oriented Minimum Bounding Box")
  - (6BDE, IBSI, "Volume Density in Approximate Enclosing Ellipsoid")
  - (RDD2, IBSI, "Area Density in Approximate Enclosing Ellipsoid")
  - (SWZ1, IBSI, "Volume Density in Minimum Volume Enclosing Ellipsoid")
  - (BRI8, IBSI, "Area Density in Minimum Volume Enclosing Ellipsoid")
  - (R3ER, IBSI, "Volume Density in Convex Hull")
  - (7T7F, IBSI, "Area Density in Convex Hull")
  - (99N0, IBSI, "Integrated Intensity")
  - (N365, IBSI, "Moran's I Index")
  - (NPT7, IBSI, "Geary's C Measure")
