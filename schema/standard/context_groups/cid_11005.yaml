# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Photoacoustic Reconstruction Algorithm Family
extensible: true
group_version: "20230626"
uid: 1.2.840.10008.6.1.1475
codes:
  - (130821, DCM, "Spherical Back Projection")
  - (130822, DCM, "Numerical Acoustic Model")
