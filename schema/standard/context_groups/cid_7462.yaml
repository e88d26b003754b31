# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Volume Measurement Unit
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.523
codes:
  - (dm3, UCUM, "cubic decimeter")
  - (cm3, UCUM, "cubic centimeter")
  - (mm3, UCUM, "cubic millimeter")
  - (um3, UCUM, "cubic micrometer")
