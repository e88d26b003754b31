# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Animal Feed Type
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1072
codes:
  - (127271, DCM, "NIH07")
  - (127270, DCM, "NIH31")
  - (127272, DCM, "AIN76")
  - (127273, DCM, "AIN93G")
  - (127274, DCM, "AIN93M")
