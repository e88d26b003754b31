# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Usage/Exposure/Amount Qualitative Concept
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.415
codes:
  - (111581, DCM, "Relative dose amount")
  - (111582, DCM, "Relative amount of exposure")
  - (111583, DCM, "Relative amount of use")
