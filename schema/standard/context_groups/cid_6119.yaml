# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Chest Border Shape
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.439
codes:
  - (42700002, SCT, "Round shape")
  - (112134, DCM, "Elliptic")
  - (49608001, SCT, "Irregular")
  - (112135, DCM, "Lobulated")
  - (112136, DCM, "Spiculated")
