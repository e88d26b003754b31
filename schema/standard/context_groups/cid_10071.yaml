# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiation Dose Unit
extensible: true
group_version: "20180605"
uid: 1.2.840.10008.6.1.1206
codes:
  - (Gy, UCUM, "Gy")
  - (Sv, UCUM, "Sv")
