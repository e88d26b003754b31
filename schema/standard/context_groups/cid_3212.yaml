# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Treadmill Speed
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.767
codes:
  - (km/h, UCUM, "km/h")
  - ([mi_i]/h, UCUM, "mph")
