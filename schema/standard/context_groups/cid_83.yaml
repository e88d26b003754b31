# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Real World Value Mapping Unit
extensible: true
group_version: "20080123"
uid: 1.2.840.10008.6.1.24
includes:
  - "84"
codes:
  - ([hnsf'U], UCUM, "Hounsfield unit")
