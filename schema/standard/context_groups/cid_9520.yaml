# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Segmented RT Accessory Device
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1230
includes:
  - "9513"
  - "9506"
  - "9515"
  - "9516"
  - "9517"
  - "9518"
  - "9519"
