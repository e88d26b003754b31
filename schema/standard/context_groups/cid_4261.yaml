# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Mapping Acquisition Method
extensible: true
group_version: "20110825"
uid: 1.2.840.10008.6.1.937
codes:
  - (111920, DCM, "Time domain")
  - (111921, DCM, "Spectral domain")
  - (111922, DCM, "No corneal compensation")
  - (111923, DCM, "Corneal birefringence compensation")
  - (111924, DCM, "Retinal topography")
