# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echo Measured Strain Property
extensible: false
group_version: "20211112"
uid: 1.2.840.10008.6.1.1428
codes:
  - (130670, DCM, "Longitudinal Lagrangian Strain")
  - (130671, DCM, "Peak Longitudinal Lagrangian Strain")
  - (130672, DCM, "Time to Peak Longitudinal Lagrangian Strain")
  - (130673, DCM, "Mechanical Dispersion")
  - (130674, DCM, "Longitudinal Lagrangian Strain Rate")
  - (130675, DCM, "Radial Lagrangian Strain")
  - (130676, DCM, "Radial Lagrangian Strain Rate")
  - (130677, DCM, "Circumferential Lagrangian Strain")
  - (130678, DCM, "Circumferential Lagrangian Strain Rate")
