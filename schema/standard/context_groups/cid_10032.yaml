# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Projection X-Ray Acquisition Device Type
extensible: true
group_version: "20120406"
uid: 1.2.840.10008.6.1.961
codes:
  - (113957, DCM, "Fluoroscopy-Guided Projection Radiography System")
  - (113958, DCM, "Integrated Projection Radiography System")
  - (113959, DCM, "Cassette-based Projection Radiography System")
