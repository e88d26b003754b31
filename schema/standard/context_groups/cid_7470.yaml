# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Linear Measurement
extensible: true
group_version: "20200920"
uid: 1.2.840.10008.6.1.524
codes:
  - (410668003, SCT, "Length")
  - (121211, DCM, "Path length")
  - (121206, DCM, "Distance")
  - (103355008, SCT, "Width")
  - (131197000, SCT, "Depth")
  - (81827009, SCT, "Diameter")
  - (103339001, SCT, "Long Axis")
  - (103340004, SCT, "Short Axis")
  - (131187009, SCT, "Major Axis")
  - (131188004, SCT, "Minor Axis")
  - (131189007, SCT, "Perpendicular Axis")
  - (131190003, SCT, "Radius")
  - (131191004, SCT, "Perimeter")
  - (74551000, SCT, "Circumference")
  - (131192006, SCT, "Diameter of circumscribed circle")
  - (121207, DCM, "Height")
  - (121227, DCM, "Line segment length")
  - (L0JK, IBSI, "Maximum 3D Diameter of a Mesh")
  - (TDIC, IBSI, "Major Axis in 3D Length")
  - (P9VJ, IBSI, "Minor Axis in 3D Length")
  - (7J51, IBSI, "Least Axis in 3D Length")
