# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Image Quality Assessment Type
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.374
codes:
  - (111235, DCM, "Unusable - Quality renders image unusable")
  - (111236, DCM, "Usable - Does not meet the quality control standard")
  - (111237, DCM, "Usable - Meets the quality control standard")
