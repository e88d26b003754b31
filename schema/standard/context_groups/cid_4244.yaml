# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Agent Concentration Unit
extensible: true
group_version: "20100623"
uid: 1.2.840.10008.6.1.890
codes:
  - (%, UCUM, "Percent")
  - (mg/ml, UCUM, "mg/ml")
