# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Surface Scan Acquisition Type
extensible: true
group_version: "20121129"
uid: 1.2.840.10008.6.1.953
codes:
  - (114201, DCM, "Time of flight")
  - (114202, DCM, "Interferometry")
  - (114203, DCM, "Laser scanning")
  - (114204, DCM, "Pattern projection")
  - (114205, DCM, "Shape from shading")
  - (114206, DCM, "Shape from motion")
  - (114207, DCM, "Confocal imaging")
  - (114208, DCM, "Point Cloud Algorithmic")
