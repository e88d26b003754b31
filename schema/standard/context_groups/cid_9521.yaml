# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy Treatment Energy Unit
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1231
codes:
  - (MV, UCUM, "Megavolt")
  - (MeV, UCUM, "Megaelectronvolt")
  - (kV, UCUM, "Kilovolt")
