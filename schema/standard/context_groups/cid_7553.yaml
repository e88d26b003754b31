# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Generic Purpose of Reference to Coordinates in Measurement
extensible: true
group_version: "20200920"
uid: 1.2.840.10008.6.1.1345
codes:
  - (121223, DCM, "Arm of angle")
  - (121225, DCM, "Vector")
  - (121226, DCM, "Approximate spatial location")
