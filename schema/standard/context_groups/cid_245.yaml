# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Laterality with Median
extensible: false
group_version: "20190524"
uid: 1.2.840.10008.6.1.1267
includes:
  - "244"
codes:
  - (130290, DCM, "Median")
