# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Level of Difficulty
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.1180
codes:
  - (128725, DCM, "Primary level")
  - (128726, DCM, "Intermediate level")
  - (128727, DCM, "Advanced level")
