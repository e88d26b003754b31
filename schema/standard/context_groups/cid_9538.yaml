# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiation Transport-based Effective Dose Method Modifier
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1248
codes:
  - (130128, DCM, "Local Effect Model")
  - (130129, DCM, "Microdosimetric Kinetic Model")
