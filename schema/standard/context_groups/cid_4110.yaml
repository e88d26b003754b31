# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Tracer Kinetic Modeling Covariate
extensible: true
group_version: "20141110"
uid: 1.2.840.10008.6.1.995
codes:
  - (20570-8, LN, "Hematocrit")
