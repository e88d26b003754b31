# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Area Measurement Unit
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.522
codes:
  - (cm2, UCUM, "square centimeter")
  - (mm2, UCUM, "square millimeter")
  - (um2, UCUM, "square micrometer")
