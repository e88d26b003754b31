# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Corneal Topography Map Value Type
extensible: true
group_version: "20131014"
uid: 1.2.840.10008.6.1.966
codes:
  - (111940, DCM, "Corneal axial power map")
  - (111941, DCM, "Corneal instantaneous power map")
  - (111942, DCM, "Corneal refractive power map")
  - (111943, DCM, "Corneal elevation map")
  - (111944, DCM, "Corneal wavefront map")
