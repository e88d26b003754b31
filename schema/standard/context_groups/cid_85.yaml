# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: SUV Unit
extensible: true
group_version: "20161106"
uid: 1.2.840.10008.6.1.984
codes:
  - (g/ml{SUVbw}, UCUM, "Standardized Uptake Value body weight")
  - (g/ml{SUVlbm}, UCUM, "Standardized Uptake Value lean body mass (James)")
  - (g/ml{SUVlbm(James128)}, UCUM, "Standardized Uptake Value lean body mass (James 128 multiplier)")
  - (g/ml{SUVlbm(Janma)}, UCUM, "Standardized Uptake Value lean body mass (Janma)")
  - (cm2/ml{SUVbsa}, UCUM, "Standardized Uptake Value body surface area")
  - (g/ml{SUVibw}, UCUM, "Standardized Uptake Value ideal body weight")
