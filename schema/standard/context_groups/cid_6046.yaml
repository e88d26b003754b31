# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Follow-up Interval Unit
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.376
codes:
  - (d, UCUM, "day")
  - (wk, UCUM, "week")
  - (mo, UCUM, "month")
  - (a, UCUM, "year")
