# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Lesion Color
extensible: true
group_version: "20231115"
uid: 1.2.840.10008.6.1.1479
codes:
  - (371240000, SCT, "Red")
  - (371242008, SCT, "Orange")
  - (371243003, SCT, "Pink")
  - (371244009, SCT, "Yellow")
  - (371250004, SCT, "Purple")
  - (371251000, SCT, "White")
  - (371252007, SCT, "Black")
  - (371253002, SCT, "Gray")
  - (371254008, SCT, "Brown")
  - (405738005, SCT, "Blue")
