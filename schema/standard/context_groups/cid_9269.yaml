# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Radiation Meterset Units
extensible: true
group_version: "20221225"
uid: 1.2.840.10008.6.1.1468
includes:
  - "9552"
  - "9557"
  - "9559"
