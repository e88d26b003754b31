# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: OB Equation/Table
extensible: true
group_version: "20030130"
uid: 1.2.840.10008.6.1.560
includes:
  - "12013"
  - "12014"
  - "12015"
  - "12016"
