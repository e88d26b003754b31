# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Fluoro Mode
extensible: true
group_version: "20051101"
uid: 1.2.840.10008.6.1.538
codes:
  - (113630, DCM, "Continuous")
  - (113631, DCM, "Pulsed")
