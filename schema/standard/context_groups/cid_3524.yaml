# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Blood Gas Pressure
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.138
codes:
  - (11557-6, LN, "Blood Carbon dioxide partial pressure")
  - (2019-8, LN, "Arterial Blood Carbon dioxide partial pressure")
  - (2021-4, LN, "Venous Blood Carbon dioxide partial pressure")
  - (11556-8, LN, "Blood Oxygen partial pressure")
  - (2703-7, LN, "Arterial Oxygen partial pressure")
  - (2705-2, LN, "Venous Oxygen partial pressure")
  - (19217-9, LN, "Oxygen partial pressure at 50% saturation (P50)")
  - (19214-6, LN, "Arterial Oxygen partial pressure at 50% saturation")
  - (19216-1, LN, "Venous Oxygen partial pressure at 50% saturation")
