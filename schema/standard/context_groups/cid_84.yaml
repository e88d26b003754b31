# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PET Unit
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.1030
includes:
  - "85"
codes:
  - ({counts}, UCUM, "Counts")
  - ({counts}/s, UCUM, "Counts per second")
  - ({propcounts}, UCUM, "Proportional to counts")
  - ({propcounts}/s, UCUM, "Proportional to counts per second")
  - (cm2, UCUM, "Centimeter**2")
  - (cm2/ml, UCUM, "Centimeter**2/milliliter")
  - (%, UCUM, "Percent")
  - (Bq/ml, UCUM, "Becquerels/milliliter")
  - (mg/min/ml, UCUM, "Milligrams/minute/milliliter")
  - (umol/min/ml, UCUM, "Micromole/minute/milliliter")
  - (ml/min/g, UCUM, "Milliliter/minute/gram")
  - (ml/g, UCUM, "Milliliter/gram")
  - (/cm, UCUM, "/Centimeter")
  - (umol/ml, UCUM, "Micromole/milliliter")
