# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Anatomical Structure Segmentation Property Type
extensible: true
group_version: "20220402"
uid: 1.2.840.10008.6.1.1191
includes:
  - "4"
  - "3010"
  - "3827"
  - "3829"
  - "4028"
  - "4030"
  - "4040"
  - "6110"
  - "6111"
  - "6112"
  - "6113"
  - "6114"
  - "6116"
  - "6117"
  - "7152"
  - "7153"
  - "7154"
  - "7155"
  - "7156"
  - "7160"
  - "7167"
  - "4273"
  - "7602"
codes:
  - (91806002, SCT, "Body cavity")
