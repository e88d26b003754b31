# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Mapping Unit for Real World Value Mapping
extensible: true
group_version: "20110825"
uid: 1.2.840.10008.6.1.936
codes:
  - (um, UCUM, "micrometer")
