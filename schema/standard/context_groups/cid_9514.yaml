# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Anatomical Structure For Radiotherapy
extensible: true
group_version: "20181112"
uid: 1.2.840.10008.6.1.1224
includes:
  - "4031"
  - "7192"
