# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Age Unit
extensible: false
group_version: "20020904"
uid: 1.2.840.10008.6.1.520
codes:
  - (a, UCUM, "year")
  - (mo, UCUM, "month")
  - (wk, UCUM, "week")
  - (d, UCUM, "day")
  - (h, UCUM, "hour")
  - (min, UCUM, "minute")
