# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Corneal Topography Mapping Unit for Real World Value Mapping
extensible: true
group_version: "20131014"
uid: 1.2.840.10008.6.1.965
codes:
  - (um, UCUM, "micrometer")
  - (diop, UCUM, "diopters")
  - (mm, UCUM, "mm")
