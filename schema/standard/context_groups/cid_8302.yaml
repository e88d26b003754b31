# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Measurement Pattern Code
extensible: true
group_version: "20140331"
uid: 1.2.840.10008.6.1.982
codes:
  - (109843, DCM, "TG18-UNL10 Pattern")
  - (109844, DCM, "TG18-UNL80 Pattern")
